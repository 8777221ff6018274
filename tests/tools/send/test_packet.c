/* The UART display's framing, and glcd-send's side of an exchange over a socket pair. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "tools/send/exchange.h"

#define CRC_OF_QUERY "64ea"

static glcd_packet_receiver_t receiver;

/* How many packets the bytes give; `packet` is the last. */
static int feed(const uint8_t *wire, size_t size, glcd_packet_t *packet)
{
    int count = 0;
    for (size_t i = 0; i < size; i++) {
        count += glcd_packet_receive(&receiver, wire[i], packet) == GLCD_PACKET_RECEIVED;
    }
    return count;
}

static void test_the_crc_is_the_standard_one(void **state)
{
    (void)state;
    uint8_t wire[GLCD_PACKET_MAX_ON_WIRE];
    glcd_packet_t packet = {'1', '2', .data = (const uint8_t *)"3456789", .size = 7};
    assert_int_equal(glcd_packet_encode(&packet, wire), 13);
    assert_memory_equal(wire, "\300123456789\x29\xB1\300", 13);
}

static void test_marks_in_the_data_and_the_size_limit(void **state)
{
    (void)state;
    uint8_t data[GLCD_PACKET_MAX_DATA + 1];
    uint8_t wire[GLCD_PACKET_MAX_ON_WIRE + 2];
    for (size_t i = 0; i < sizeof data; i++) {
        data[i] = i % 2 ? 0xC0 : 0xDB;
    }
    glcd_packet_t sent = {GLCD_PACKET_VERSION, GLCD_PACKET_PICTURE, .data = data,
                          .size = GLCD_PACKET_MAX_DATA};
    glcd_packet_t got = {0};
    assert_int_equal(feed(wire, glcd_packet_encode(&sent, wire), &got), 1);
    assert_memory_equal(wire, "\xC0\1P\xDB\xDD\xDB\xDC", 7);
    assert_int_equal(got.size, GLCD_PACKET_MAX_DATA);
    assert_memory_equal(got.data, data, GLCD_PACKET_MAX_DATA);
    sent.size++;
    assert_int_equal(feed(wire, glcd_packet_encode(&sent, wire), &got), 0);
}

static void test_any_flipped_bit_or_lost_end_costs_one_packet(void **state)
{
    (void)state;
    uint8_t wire[GLCD_PACKET_MAX_ON_WIRE];
    glcd_packet_t sent = {GLCD_PACKET_VERSION, GLCD_PACKET_TEXT,
                          .data = (const uint8_t *)"a\xC0z\xDB", .size = 4};
    glcd_packet_t got;
    const size_t size = glcd_packet_encode(&sent, wire);
    for (size_t bit = 8; bit < 8 * (size - 1); bit++) {
        wire[bit / 8] ^= (uint8_t)(1 << bit % 8);
        assert_int_equal(feed(wire, size, &got), 0);
        wire[bit / 8] ^= (uint8_t)(1 << bit % 8);
        assert_int_equal(feed(wire, bit / 8, &got), 0);
        assert_int_equal(feed(wire, size, &got), 1);
    }
}

/* Has `said` waiting on the port, sends a query, and counts the packets that went out. */
static bool query(const char *said, struct reply *reply, int *sent, struct error *error)
{
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    assert_int_equal(write(ends[1], said, strlen(said)), strlen(said));
    bool ok = exchange(&(struct serial_port){ends[0], "the port"}, GLCD_PACKET_QUERY, NULL, 0,
                       strstr(said, CRC_OF_QUERY) != NULL ? 60000 : 10, reply, error);
    uint8_t wire[64];
    glcd_packet_t packet;
    *sent = feed(wire, (size_t)read(ends[1], wire, sizeof wire), &packet);
    close(ends[0]);
    close(ends[1]);
    return ok;
}

static void test_a_reply_is_found_among_other_output(void **state)
{
    (void)state;
    struct reply reply;
    struct error error;
    int sent = 0;
    assert_true(query("booting\nok 0000 1x1\nforty bytes or so of noise with no line end"
                      "cut " CRC_OF_QUERY " 122x32\r\n",
                      &reply, &sent, &error));
    assert_true(sent == 1 && reply.cut && reply.width == 122 && reply.height == 32);
}

static void test_silence_is_retried_and_a_refusal_is_not(void **state)
{
    (void)state;
    struct reply reply;
    struct error error;
    int sent = 0;
    assert_false(query("ok 0000 128x64\n", &reply, &sent, &error));
    assert_int_equal(sent, 3);
    assert_non_null(strstr(error.message, "no reply"));
    assert_false(query("refused " CRC_OF_QUERY " 128x64\n", &reply, &sent, &error));
    assert_int_equal(sent, 1);
    assert_non_null(strstr(error.message, "refused"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_the_crc_is_the_standard_one),
        cmocka_unit_test(test_marks_in_the_data_and_the_size_limit),
        cmocka_unit_test(test_any_flipped_bit_or_lost_end_costs_one_packet),
        cmocka_unit_test(test_a_reply_is_found_among_other_output),
        cmocka_unit_test(test_silence_is_retried_and_a_refusal_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
