/* Options that take several values, as in "--heap 8M,16M" or "--seed 1..10". */
#ifndef FRONTENDS_COMMON_LISTS_H
#define FRONTENDS_COMMON_LISTS_H

#include "sim/options/options.h"

/* In a list, this leaves the option as it would be without it. */
#define LIST_DEFAULT "default"

/* Checks the values in `text`, and adds them to *list, which may be NULL. */
bool list_extend(GStrv *list, const Option *option, const char *text, GError **error);

/* Whether the word after a switch is its value, such as "off" or "yes,no", and not an operand. */
bool is_switch_value(const char *word);

#endif
