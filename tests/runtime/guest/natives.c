/* The native methods of Natives.java, which use each way that C has of naming Java. */
#include "firmware/runtime/runtime.h"

JAVA_FIELD(natives_field, "Natives.field");
Ref to_string(Ref object) JAVA_METHOD("java/lang/Object.toString()Ljava/lang/String;");
int32_t length(Ref text) JAVA_METHOD("java/lang/CharSequence.length()I");
int32_t counter_next(int32_t step) JAVA_METHOD("Natives$Counter.next(I)I");

int64_t Java_Natives_mix(int32_t a, int64_t b, Ref c) {
    return a + b + ((int8_t *)array_elements(c))[array_length(c) - 1];
}

int32_t Java_Natives_twice__I(int32_t value) { return 2 * value; }

double Java_Natives_twice__D(double value) { return 2 * value; }

int32_t Java_Natives_readField(Ref self) { return FIELD(self, natives_field); }

int32_t Java_Natives_callBack(Ref object) {
    volatile int32_t on_aggregate_stack[4] = {0};
    if (!object) {
        THROW("java/lang/IllegalArgumentException", "no object");
    }
    on_aggregate_stack[object & 3] = length(to_string(native_argument(0)));
    return counter_next(on_aggregate_stack[object & 3]);
}

int32_t Java_Natives_aggregateStack(void) { return pj_read_global0(); }

void Java_Natives_crash(void) { *(volatile int32_t *)pj_read_global0() = *(volatile int32_t *)(pj_read_global0() + 1); }
