/* The names and numbers that image_write.c and image_read.c agree on. docs/formats.md describes them. */
#ifndef TOOLCHAIN_IMAGE_FORMAT_H
#define TOOLCHAIN_IMAGE_FORMAT_H

#include <libelf.h>

enum {
    IMAGE_VERSION = 1,
    IMAGE_MACHINE = 91,          /* EM_PJ */
    IMAGE_MISTAKEN_MACHINE = 99, /* in the images of the first release */
    IMAGE_FLAGS = 0x11,          /* picoJava-II instructions, and the calling convention of the manual's chapter 9 */
};

enum { MAX_IMAGE_BYTES = 256 << 20, MAX_IMAGE_SEGMENTS = 1024, MAX_METADATA_BYTES = 256 << 10 };

#define SECTION_METADATA ".pjsim.metadata"
#define SECTION_LINES ".pjsim.lines"
#define SECTION_ACCOUNTS ".pjsim.accounts"
#define SECTION_EXTRA_PREFIX ".pjsim.extra."

#endif
