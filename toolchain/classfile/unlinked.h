/* What a running program may ask for and not get, although a JVM would have it. The program notes the key of each
 * such request (pjsim.internal.Missing), and the host looks the keys up when the run has ended. */
#ifndef TOOLCHAIN_CLASSFILE_UNLINKED_H
#define TOOLCHAIN_CLASSFILE_UNLINKED_H

#include <glib.h>
#include <stdint.h>

/* As in Missing.java. */
typedef enum { UNLINKED_PLACE, UNLINKED_CLASS, UNLINKED_MEMBERS, UNLINKED_RESOURCE } JavaUnlinkedKind;

/* FNV-1a over the name's UTF-16 units. Never 0. */
static inline uint32_t java_unlinked_key(JavaUnlinkedKind kind, const char *utf8) {
    g_autofree char *valid = g_utf8_make_valid(utf8, -1);
    g_autofree gunichar2 *units = g_utf8_to_utf16(valid, -1, NULL, NULL, NULL);
    uint32_t key = 0x811c9dc5U + kind;
    for (const gunichar2 *unit = units; *unit; unit++) {
        key = (key ^ *unit) * 0x01000193U;
    }
    return key ? key : 1;
}

/* The image's section has a zero-terminated row for each: the kind as a digit, then the name, or a place's text.
 * A tab after a class's name is followed by why it cannot be linked. */
#define UNLINKED_SECTION "unlinked"

#endif
