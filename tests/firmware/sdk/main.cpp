// A display as an object that is set up before main(), as C++ firmware is often written.
#include <stdio.h>

#include "bsp.h"
#include "glcd_text.h"

struct Output {
    virtual bool print(const char *line) = 0;
};

class Display : public Output
{
  public:
    Display()
    {
        glcd_config_t config;
        bsp_glcd_config(&config);
        puts(glcd_init(&lcd, &config) == GLCD_OK ? "constructed" : "failed");
    }

    ~Display()
    {
        puts("destroyed");
    }

    bool print(const char *line) override
    {
        return glcd_text_set_line(&lcd, 0, line) == GLCD_OK && glcd_wait(&lcd) == GLCD_OK;
    }

  private:
    glcd_t lcd{};
};

static Display display;
Output *volatile output = &display;

int main()
{
    return output->print("From C++") ? 0 : 1;
}
