/* Spoils the runtime's record of a Reference, for the checker to find. */
#include <pj/collector.h>

JAVA_FIELD(reference_record, "java/lang/ref/Reference.record");

/* The runtime now believes that it has visited the referent. */
void Java_Uncleared_pretendKept(Ref reference) {
    ((WeakRecord *)FIELD(reference, reference_record))->kept_in = collector_status.collections + 1;
}

void Java_Uncleared_swap(Ref reference, Ref other) {
    ((WeakRecord *)FIELD(reference, reference_record))->referent = other;
}
