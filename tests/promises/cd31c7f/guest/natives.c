/* Natives that use what docs/runtime.md offers. */
#include "firmware/runtime/runtime.h"

JAVA_FIELD(scale, "Probe.scale");
int32_t plus_one(int32_t value) JAVA_METHOD("Probe.plusOne(I)I");

int32_t Java_Probe_times(Ref self, int32_t value) {
    if (value < 0) {
        THROW("java/lang/IllegalArgumentException", "negative");
    }
    return value * FIELD(self, scale);
}

int32_t Java_Probe_twice__I(int32_t value) { return 2 * plus_one(value - 1); }

int64_t Java_Probe_twice__J(int64_t value) { return 2 * value; }
