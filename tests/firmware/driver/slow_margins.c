#include "tests/firmware/driver/margins.h"

TEST(the_margins_hold_at_the_boards_other_clocks)
{
    assert_margins_at(25000000);
    assert_margins_at(48000000);
    assert_margins_at(50000000);
}
