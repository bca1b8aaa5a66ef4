/* Writes judgements out: one in full for a person, or a row for each as CSV. */
#ifndef FRONTENDS_VERIFY_MARKS_H
#define FRONTENDS_VERIFY_MARKS_H

#include <stdio.h>

#include "frontends/verify/judgement.h"

void print_judgement(FILE *out, const json_t *judgement, bool with_table);
void print_marks(FILE *out, const json_t *judgements);

#endif
