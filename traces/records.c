#include "traces/records.h"

#include <glib.h>

const char *colour_name(unsigned colour) {
    static const char *const names[] = {"white", "red", "grey", "black"};
    return names[colour];
}

const char *store_kind_name(StoreKind kind) {
    static const char *const names[] = {"field", "static", "element", "copy"};
    return names[kind];
}

const char *signal_name(GcUnitSignal signal) {
    static const char *const names[] = {
        [GCUNIT_PASS] = "none",
        [GCUNIT_NOTIFY] = "gc_notify",
        [GCUNIT_NOTIFY_0] = "gc_notify_0",
        [GCUNIT_NOTIFY_1] = "gc_notify_1",
        [GCUNIT_NOTIFY_1_0] = "gc_notify_1_0",
    };
    return names[signal];
}

const char *action_name(unsigned bit_number) {
    static const char *const names[ACTION_COUNT] = {"grey", "root", "nesting", "refuse"};
    return names[bit_number];
}

const char *event_name(EventKind kind) {
#define X(kind, name, subject) name,
    static const char *const names[] = {EVENT_KINDS(X)};
#undef X
    return names[kind];
}

RecordText region_text(uint32_t region) {
    static const char *const names[] = {"null", "heap", "immortal"};
    RecordText result;
    if (region < REGION_FIRST_SCOPE) {
        g_strlcpy(result.text, names[region], sizeof result.text);
    } else {
        g_snprintf(result.text, sizeof result.text, "scope %u", region - REGION_FIRST_SCOPE + 1);
    }
    return result;
}

RecordText actions_text(unsigned actions) {
    RecordText result = {""};
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        if (actions >> bit & 1) {
            g_strlcat(result.text, result.text[0] ? "+" : "", sizeof result.text);
            g_strlcat(result.text, action_name(bit), sizeof result.text);
        }
    }
    return result.text[0] ? result : (RecordText){"none"};
}

const char *object_record_name(ObjectRecordKind kind) {
    static const char *const names[OBJECT_RECORD_KINDS] = {"allocated", "moved", "freed"};
    return names[kind];
}
