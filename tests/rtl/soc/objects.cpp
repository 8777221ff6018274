// Firmware that needs each part of the C++ run time, and prints the order in which things happen.
#include <stdio.h>

#include "bsp.h"
#include "bsp_settings.h"
#include "soc.h"

struct Named {
    virtual ~Named() = default;
    virtual char name() const = 0;
};

class Letter : public Named
{
  public:
    explicit Letter(char letter = 'x') : letter_(letter)
    {
        printf("+%c", letter_);
    }

    ~Letter() override
    {
        printf("-%c", letter_);
    }

    char name() const override
    {
        return letter_;
    }

  private:
    char letter_;
};

static Letter first('a'), second('b');
static Letter early __attribute__((init_priority(101))) ('e');

static Named *local()
{
    static Letter once('l');
    return &once;
}

int main()
{
    Named *(*volatile get)() = local;

    printf(" main %c", get()->name());
    bsp_uart_put(get()->name());

    Named *volatile one = new Letter('n');
    Letter *volatile two = new Letter[2];
    delete one;
    delete[] two;
    printf(" end ");
    return 0;
}
