#include "tools/load/client.h"

#include <poll.h>
#include <string.h>

#include "firmware/loader/packet.h"
#include "lib/progress.h"

enum {
    TRIES = 5,
    KNOCK_MS = 50,             /* USB adapters claim to have sent a byte before they have */
    BYTES_A_TIMEOUT = 8 * 1024 /* erasing and programming this takes up to a second */
};

/* Sets `*answered` if the reply to the last request comes in time. All else is skipped. */
static bool await(struct client *client, int64_t wait_ms, loader_reply_t *reply, bool *answered,
                  struct error *error)
{
    int64_t deadline = serial_now_ms() + wait_ms;
    packet_t packet = {0};

    *answered = false;
    for (int64_t left = wait_ms; left > 0 && !*answered; left = deadline - serial_now_ms()) {
        uint8_t byte;
        size_t count;

        if (!serial_read(&client->port, &byte, 1, (int)left, &count, error)) {
            return false;
        }
        *answered = count == 1 && packet_receive(&packet, byte) == LOADER_REPLY_WORDS &&
                    packet.reply.tag == client->tag;
    }
    *reply = packet.reply;
    return true;
}

static bool knock(struct client *client, struct error *error)
{
    if (!serial_set_baud(&client->port, LOADER_KNOCK_BAUD, error) ||
        !serial_write(&client->port, "", 1, client->timeout_ms, error)) {
        return false;
    }
    poll(NULL, 0, KNOCK_MS);
    return serial_set_baud(&client->port, LOADER_BAUD, error);
}

static bool accept_reply(struct client *client, const loader_reply_t *reply, struct error *error)
{
    if (reply->version != LOADER_VERSION) {
        return FAIL(error, "the board's loader is version %u, and this tool knows %d",
                    reply->version, LOADER_VERSION);
    }
    client->limits = reply->limits;
    return reply->status == LOADER_OK ||
           FAIL(error, "the board refused: %s", loader_status_text(reply->status));
}

/* `work` is the number of bytes that the loader goes through before it replies. */
static bool ask(struct client *client, loader_request_t request, uint32_t work, struct error *error)
{
    int64_t wait_ms = (int64_t)client->timeout_ms * (1 + work / BYTES_A_TIMEOUT) / TRIES;
    uint8_t line[PACKET_BYTES(LOADER_REQUEST_WORDS)];
    packet_t packet = {.request = request};

    packet.request.tag = ++client->tag;
    uint32_t size = packet_encode(
        &packet,
        request.command == LOADER_WRITE ? LOADER_REQUEST_WORDS : LOADER_SHORT_REQUEST_WORDS, line);
    for (int try = 0; try < TRIES; try++) {
        loader_reply_t reply;
        bool answered;

        if ((request.command == LOADER_HELLO && !knock(client, error)) ||
            !serial_write(&client->port, line, size, client->timeout_ms, error) ||
            !await(client, wait_ms, &reply, &answered, error)) {
            return false;
        }
        if (answered) {
            return accept_reply(client, &reply, error);
        }
    }
    return FAIL(error,
                request.command == LOADER_HELLO
                    ? "no loader answers on %s; is the bitstream in the board, and is this its "
                      "UART? An FT2232H's is the second of its two ports"
                    : "the board on %s has stopped answering",
                client->port.path);
}

bool client_connect(struct client *client, struct error *error)
{
    /* Late replies to an earlier run must not pass for this one's. */
    client->tag = (uint32_t)serial_now_ms() << 12;
    return ask(client, (loader_request_t){.command = LOADER_HELLO}, 0, error);
}

bool client_upload(struct client *client, const union firmware_image *image, struct error *error)
{
    loader_request_t request = {.command = LOADER_WRITE};
    struct progress progress = progress_start();
    bool sent = true;

    for (; sent && request.argument < image->header.size; request.argument += LOADER_PAGE_BYTES) {
        progress_show(&progress, (double)request.argument / image->header.size, "uploading");
        memcpy(request.page, image->bytes + request.argument, LOADER_PAGE_BYTES);
        sent = ask(client, request, 0, error);
    }
    progress_clear(&progress);
    return sent;
}

bool client_store(struct client *client, const union firmware_image *image, struct error *error)
{
    uint32_t size = image->header.size;
    loader_request_t request = {.command = LOADER_STORE, .argument = image->words[size / 4 - 1]};

    return ask(client, request, size + BYTES_A_TIMEOUT, error);
}

bool client_run(struct client *client, const union firmware_image *image, struct error *error)
{
    return ask(client, (loader_request_t){.command = LOADER_RUN}, image->header.size, error);
}

bool client_erase(struct client *client, struct error *error)
{
    return ask(client, (loader_request_t){.command = LOADER_ERASE}, 0, error);
}
