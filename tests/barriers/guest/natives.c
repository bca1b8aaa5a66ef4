/* The natives of NativeStores.java. */
#include <pj/runtime.h>

JAVA_FIELD(content, "NativeStores.content");

void Java_NativeStores_setContent(Ref holder, Ref value) { STORE_FIELD(holder, content, value); }

void Java_NativeStores_setElement(Ref array, int32_t index, Ref value) { store_element(array, index, value); }
