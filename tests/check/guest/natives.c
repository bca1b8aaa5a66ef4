/* The native methods of Hidden.java. */
#include "firmware/runtime/runtime.h"

JAVA_FIELD(first, "Hidden$Box.first");

void Java_Hidden_storePlainly(Ref holder, Ref value) { FIELD(holder, first) = value; }

void Java_Hidden_storeProperly(Ref holder, Ref value) { STORE_FIELD(holder, first, value); }

int32_t Java_Hidden_readOwnStack(void) { return *(volatile int32_t *)pj_read_frame(); }
