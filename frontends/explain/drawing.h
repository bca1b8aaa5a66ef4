/* Draws GC_CONFIG and the barrier unit's work as plain text. Without `has_store`, a question's references are unused.
 */
#ifndef FRONTENDS_EXPLAIN_DRAWING_H
#define FRONTENDS_EXPLAIN_DRAWING_H

#include <stdio.h>

#include "frontends/explain/store.h"

void draw_config_fields(FILE *out, uint32_t config);
/* WB_VECTOR as a table of holders and values. */
void draw_vector(FILE *out, const StoreQuestion *question, bool has_store);
void draw_address_bits(FILE *out, const StoreQuestion *question, bool has_store);
/* Whether each barrier fires, and why. */
void draw_reasons(FILE *out, const StoreQuestion *question);
/* What follows under each --barrier, and with the other placing of the car bits. */
void draw_variants(FILE *out, const StoreQuestion *question);

#endif
