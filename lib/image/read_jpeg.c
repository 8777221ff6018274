#include "lib/image/grey.h"

#include <setjmp.h>

#include <jerror.h>
#include <jpeglib.h>
#include <libexif/exif-data.h>

/* Real progressive files have about ten scans; each one costs a pass over the picture. */
enum {
    MAX_SCANS = 100
};

typedef struct {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr handlers;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    struct error *error;
} reader_t;

/* How the stored pixels become the upright picture: swap the axes, then mirror. */
typedef struct {
    bool swap, mirror_x, mirror_y;
} orientation_t;

static void on_error(j_common_ptr jpeg)
{
    reader_t *reader = jpeg->client_data;
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    error_set(reader->error, "the JPEG is damaged or cut off: %s", message);
    longjmp(reader->escape, 1);
}

/* libjpeg only warns of missing data, and paints it grey. Cameras do cause the other warnings. */
static void on_message(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER ||
                      code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)) {
        on_error(jpeg);
    }
}

static void on_progress(j_common_ptr jpeg)
{
    reader_t *reader = jpeg->client_data;
    if (reader->jpeg.input_scan_number > MAX_SCANS) {
        error_set(reader->error, "the JPEG has more than the limit of %d scans", MAX_SCANS);
        longjmp(reader->escape, 1);
    }
}

static orientation_t read_orientation(const uint8_t *data, size_t size)
{
    static const orientation_t by_tag_value[9] = {
        [2] = {false, true, false}, [3] = {false, true, true}, [4] = {false, false, true},
        [5] = {true, false, false}, [6] = {true, true, false}, [7] = {true, true, true},
        [8] = {true, false, true},
    };
    unsigned value = 1;
    ExifData *exif = exif_data_new_from_data(data, (unsigned)size);
    if (exif != NULL) {
        ExifEntry *entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
        if (entry != NULL && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2) {
            value = exif_get_short(entry->data, exif_data_get_byte_order(exif));
        }
        exif_data_unref(exif);
    }
    return by_tag_value[value <= 8 ? value : 1];
}

static uint8_t level_of(grey_t *grey, const struct jpeg_decompress_struct *jpeg,
                        const JSAMPLE *pixel)
{
    if (jpeg->out_color_space == JCS_GRAYSCALE) {
        return pixel[0];
    }
    /* CMYK is stored inverted, as Adobe's programs set the custom: 255 is no ink. */
    return (uint8_t)(grey_level(grey, pixel[0], pixel[1], pixel[2], 255) * pixel[3] / 255);
}

static void store_row(const struct jpeg_decompress_struct *jpeg, const JSAMPLE *pixel, size_t row,
                      orientation_t turn, grey_t *grey)
{
    for (size_t column = 0; column < jpeg->output_width; column++) {
        size_t x = turn.swap ? row : column;
        size_t y = turn.swap ? column : row;
        x = turn.mirror_x ? grey->width - 1 - x : x;
        y = turn.mirror_y ? grey->height - 1 - y : y;
        grey->levels[y * grey->width + x] = level_of(grey, jpeg, pixel);
        pixel += jpeg->output_components;
    }
}

static bool read_rows(reader_t *reader, orientation_t turn, grey_t *grey)
{
    struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    jpeg_read_header(jpeg, TRUE);
    if (!grey_create(grey, turn.swap ? jpeg->image_height : jpeg->image_width,
                     turn.swap ? jpeg->image_width : jpeg->image_height, reader->error)) {
        return false;
    }
    jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;
    jpeg_start_decompress(jpeg);
    JSAMPARRAY row = jpeg->mem->alloc_sarray(
        (j_common_ptr)jpeg, JPOOL_IMAGE, jpeg->output_width * (unsigned)jpeg->output_components, 1);
    for (size_t y = 0; y < jpeg->output_height; y++) {
        jpeg_read_scanlines(jpeg, row, 1);
        store_row(jpeg, row[0], y, turn, grey);
    }
    jpeg_finish_decompress(jpeg);
    return true;
}

static bool read_guarded(reader_t *reader, const uint8_t *data, size_t size, grey_t *grey)
{
    if (setjmp(reader->escape)) {
        return false;
    }
    jpeg_create_decompress(&reader->jpeg);
    reader->jpeg.progress = &reader->progress;
    jpeg_mem_src(&reader->jpeg, data, size);
    return read_rows(reader, read_orientation(data, size), grey);
}

bool grey_read_jpeg(const source_t *source, grey_t *grey, struct error *error)
{
    reader_t reader = {.error = error, .progress.progress_monitor = on_progress};
    reader.jpeg.err = jpeg_std_error(&reader.handlers);
    reader.jpeg.client_data = &reader;
    reader.handlers.error_exit = on_error;
    reader.handlers.emit_message = on_message;
    bool ok = read_guarded(&reader, source->data, source->size, grey);
    jpeg_destroy_decompress(&reader.jpeg);
    return ok;
}
