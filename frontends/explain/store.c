#include "frontends/explain/store.h"

#include "firmware/layout.h"
#include "firmware/map.h"
#include "sim/load/settings.h"

const char *tag_name(TagScheme tags, unsigned tag) {
    static const char *const names[] = {
        [TAG_RED] = "red", [TAG_HEAP_A] = "heap-a", [TAG_HEAP_B] = "heap-b", [TAG_SHARED] = "shared"};
    return tags == TAGS_REFERENCE ? names[tag] : colour_name(tag);
}

unsigned car_field_shift(GcUnitCars cars) { return __builtin_ctz(gcunit_car_bits(cars, UINT32_MAX)); }

unsigned space_field_shift(GcUnitCars cars) { return __builtin_ctz(gcunit_space_bits(cars, UINT32_MAX)); }

static ExplainedOperand explain_operand(const StoreExplanation *answer, GcUnitCars cars, uint32_t reference) {
    return (ExplainedOperand){.tag = reference >> REF_TAG_SHIFT,
                              .car = (reference & answer->car_bits) >> car_field_shift(cars),
                              .space = (reference & answer->space_bits) >> space_field_shift(cars)};
}

static char *page_reason(const StoreQuestion *question, const StoreExplanation *answer) {
    const ExplainedOperand *holder = &answer->holder, *value = &answer->value;
    if (!question->seen.page_check) {
        return g_strdup("PSR.GCE is clear, which turns it off");
    }
    if (!answer->car_bits) {
        return g_strdup("CAR_MASK is 0, so all memory is one car");
    }
    if (holder->space != value->space) {
        return g_strdup_printf("the holder is in space %u and the value in space %u; cars count only within one space",
                               holder->space, value->space);
    }
    const char *null_note = question->seen.value ? "" : " (null is address 0)";
    if (holder->car == value->car) {
        return g_strdup_printf("both are in car %u%s", holder->car, null_note);
    }
    return g_strdup_printf("the holder is in car %u and the value in car %u%s", holder->car, value->car, null_note);
}

StoreExplanation explain_store(const StoreQuestion *question) {
    const GcUnitInput *seen = &question->seen;
    StoreExplanation answer = {.vector_bit = gcunit_vector_index(seen->holder, seen->value),
                               .car_bits = gcunit_car_bits(question->cars, seen->config),
                               .space_bits = gcunit_space_bits(question->cars, seen->config),
                               .causes = gcunit_causes(question->cars, seen)};
    answer.holder = explain_operand(&answer, question->cars, seen->holder);
    answer.value = explain_operand(&answer, question->cars, seen->value);
    answer.single = gcunit_signal(GCUNIT_CHIP, answer.causes);
    answer.split = gcunit_signal(GCUNIT_SPLIT, answer.causes);

    g_snprintf(answer.reference_reason, sizeof answer.reference_reason,
               "%s to %s%s selects bit %u of WB_VECTOR, which is %s", tag_name(question->tags, answer.holder.tag),
               tag_name(question->tags, answer.value.tag), seen->value ? "" : " (null has tag 00)", answer.vector_bit,
               answer.causes & GCUNIT_REFERENCE_BASED ? "set" : "clear");
    g_autofree char *reason = page_reason(question, &answer);
    g_strlcpy(answer.page_reason, reason, sizeof answer.page_reason);
    return answer;
}

static uint32_t as_seen(const StoreOperand *operand) {
    return (operand->reference & ~REF_TAG_BITS) | (uint32_t)operand->seen_tag << REF_TAG_SHIFT;
}

StoreQuestion question_of_record(const StoreRecord *record, const PjsimConfig *config) {
    return (StoreQuestion){
        .seen = {as_seen(&record->holder), as_seen(&record->value), record->gc_config, record->page_check},
        .cars = core_config(config).cars,
        .tags = config->tags};
}
