/* Makes random C programs whose behaviour is defined, and the same on any host. Each prints a hash of its variables. */
#ifndef TESTS_COMPILER_GENERATOR_H
#define TESTS_COMPILER_GENERATOR_H

#include <stdint.h>

/* The caller frees the text. */
char *generate_c_program(uint32_t seed);

#endif
