/* The loader's decisions, apart from the hardware. */
#ifndef FIRMWARE_LOADER_LOADER_H
#define FIRMWARE_LOADER_LOADER_H

#include "firmware/loader/packet.h"

/* Readies the stored image, or else one that is in RAM already. Returns it, or null. */
const image_header_t *loader_find_firmware(void);

/* Carries out the request of `words` words in `packet`, and puts the reply in its place. Returns
 * the image to start once that is sent, or null. */
const image_header_t *loader_serve(packet_t *packet, uint32_t words);

#endif
