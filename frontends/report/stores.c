#include "frontends/report/stores.h"

#include "frontends/explain/store.h"
#include "sim/check/invariant.h"
#include "sim/load/settings.h"

static json_t *describe_operand(const StoreOperand *operand) {
    return json_pack("{s:o, s:i, s:o, s:i}", "reference", json_count(operand->reference), "tag", operand->seen_tag,
                     "region", json_count(operand->region), "colour", operand->colour);
}

static json_t *describe_decision(const StoreScribe *scribe, const StoreRecord *record) {
    StoreQuestion question = question_of_record(record, scribe->config);
    StoreExplanation why = explain_store(&question);
    json_t *decision =
        json_pack("{s:o, s:o, s:o, s:i, s:b, s:b, s:o, s:o}", "config", json_count(record->gc_config), "carBits",
                  json_count(why.car_bits), "spaceBits", json_count(why.space_bits), "vectorBit", why.vector_bit,
                  "referenceBased", why.causes & GCUNIT_REFERENCE_BASED, "pageBased", why.causes & GCUNIT_PAGE_BASED,
                  "referenceReason", json_text(why.reference_reason), "pageReason", json_text(why.page_reason));
    return tables_add(scribe->tables, TABLE_DECISIONS, decision);
}

const char *store_fault(const StoreScribe *scribe, const WatchedStore *assignment) {
    bool is_guarded = barrier_sees_stores(scribe->config->barrier);
    return is_guarded && !assignment->cut_short && !assignment->record.deferred
               ? assignment_fault(invariant_rule(scribe->config), assignment)
               : NULL;
}

json_t *store_describe(StoreScribe *scribe, const WatchedStore *assignment) {
    const Guest *guest = scribe->guest;
    const StoreRecord *record = &assignment->record;
    g_autofree char *thread = names_thread(scribe->names, guest_thread(guest));
    uint32_t grey_bytes = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, grey_top) -
                          GUEST_FIELD(guest, guest->collector_status, CollectorStatus, grey_base);
    json_t *store =
        json_pack("{s:o, s:o, s:s, s:o, s:o, s:o, s:b, s:i, s:o}", "cycle", json_count(record->cycle), "thread",
                  tables_name(scribe->tables, thread), "kind", store_kind_name(record->kind), "holder",
                  describe_operand(&record->holder), "value", describe_operand(&record->value), "cost",
                  json_count(record->cost), "made", assignment->reached_slot && !(record->done & ACTION_REFUSE),
                  "phase", GUEST_FIELD(guest, guest->collector_status, CollectorStatus, phase), "greyList",
                  json_count(grey_bytes / sizeof(Ref)));
    if (record->kind != STORE_COPY && uses_barrier_unit(scribe->config)) {
        json_object_set_new(store, "decision", describe_decision(scribe, record));
    } else if (record->kind != STORE_COPY && barrier_tests_mask(scribe->config->collector, scribe->config->barrier)) {
        json_object_set_new(store, "mask", json_count(cpu_registers(guest->cpu).global[3]));
    }
    if (scribe->config->tags == TAGS_REFERENCE && scribe->config->collector->swaps_tags) {
        uint32_t marked = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, marked_tag);
        json_object_set_new(store, "markedTag", json_count(marked >> REF_TAG_SHIFT));
    }
    if (store_fault(scribe, assignment)) {
        json_object_set_new(store, "fault", json_string(store_fault(scribe, assignment)));
    }
    scene_describe(store, assignment, guest, scribe->names, scribe->tables, &scribe->recent);
    return store;
}

json_t *store_tag_names(const PjsimConfig *config) {
    json_t *tags = json_array();
    for (unsigned tag = 0; tag < TAG_COUNT; tag++) {
        json_array_append_new(tags, json_string(tag_name(config->tags, tag)));
    }
    return tags;
}
