/* The check that a reference fits the array in which it is stored. */
#ifndef TOOLCHAIN_JAVA_ARRAY_STORES_H
#define TOOLCHAIN_JAVA_ARRAY_STORES_H

#include "toolchain/java/splicing.h"

/* False if the value fits every array that the aastore can meet. */
bool element_needs_check(const Emitter *emitter, const JavaInstruction *store);

/* `operands` tell where the store's three are, of which the first `stacked` are on the stack. The map must be unsafe.
 */
void emit_element_check(Emitter *emitter, const JavaInstruction *store, const SpliceArgument *operands,
                        unsigned stacked);

#endif
