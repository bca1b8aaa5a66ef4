/* pjsim explain: what a GC_CONFIG value means, and what it makes of one store. */
#include "frontends/cli/command.h"
#include "frontends/explain/drawing.h"
#include "frontends/explain/policy.h"
#include "sim/load/settings.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

static bool read_config(const Invocation *invocation, uint32_t policy, uint32_t *value, GError **error) {
    /* What the firmware sets: one space, and every car bit compared. */
    uint64_t number = gc_config(0, option_named("car-mask")->most, policy);
    const char *text = invocation->operand_count % 2 ? invocation->operands[0] : NULL;
    if (text && (!parse_number(text, &number, NULL) || number > UINT32_MAX)) {
        return refuse(error, "GC_CONFIG is a number of 32 bits, such as 0x001f10d0, not '%s'", text);
    }
    ConfigOverride chosen = gc_config_override(invocation->config, TASK_ORDINARY);
    *value = (number & ~chosen.mask) | (chosen.value & chosen.mask);
    return true;
}

static bool read_store(const Invocation *invocation, StoreQuestion *question, GError **error) {
    const char *const *references = invocation->operands + invocation->operand_count % 2;
    if (!parse_reference(references[0], question->tags, &question->seen.holder, error)) {
        g_prefix_error(error, "the holder: ");
        return false;
    }
    if (!question->seen.holder) {
        return refuse(error, "the holder is null, so the store takes the NullPointer trap before any barrier");
    }
    if (!parse_reference(references[1], question->tags, &question->seen.value, error)) {
        g_prefix_error(error, "the value: ");
        return false;
    }
    return true;
}

static void print_policy(uint32_t policy, const StoreQuestion *question) {
    uint32_t vector = question->seen.config & WB_VECTOR_MASK;
    printf("The policy needs WB_VECTOR 0x%04x\n\n", policy);
    for (unsigned bit = 0; bit < VECTOR_BITS; bit++) {
        g_autofree char *pair = describe_pairs(1U << bit, question->tags);
        if (policy >> bit & 1) {
            printf("  %-18s bit %2u  0x%04x\n", pair, bit, 1U << bit);
        }
    }
    if (vector != policy) {
        g_autofree char *missed = describe_pairs(policy & ~vector, question->tags);
        g_autofree char *needless = describe_pairs(vector & ~policy, question->tags);
        printf("\n  0x%04x misses: %s\n  0x%04x traps needlessly on: %s\n", vector, missed, vector, needless);
    }
    putchar('\n');
}

static bool check_operands(const Invocation *invocation, GError **error) {
    unsigned count = invocation->operand_count;
    bool has_vector = invocation->config->command->policy || config_given(invocation->config, "wb-vector");
    if (count > 3 || (count % 2 == 0 && !has_vector)) {
        return refuse(error, "give GC_CONFIG or --policy, and then two references or none; for example\n"
                             "  pjsim explain 0x001f10d0 black:0x40000 white:0x80000\n"
                             "  pjsim explain --policy black:white,red:heap");
    }
    return true;
}

static int explain(const Invocation *invocation, GError **error) {
    const PjsimConfig *config = invocation->config;
    bool has_store = invocation->operand_count >= 2;
    StoreQuestion question = {.seen.page_check = config->command->gce,
                              .cars = core_config(config).cars,
                              .tags = config_given(config, "tags") ? config->tags : TAGS_HEADER};
    uint32_t policy = 0;
    if (config->command->policy && !parse_policy(config->command->policy, question.tags, &policy, error)) {
        g_prefix_error(error, "--policy: ");
        return PJSIM_EXIT_REFUSED;
    }
    if (!check_operands(invocation, error) || !read_config(invocation, policy, &question.seen.config, error) ||
        (has_store && !read_store(invocation, &question, error))) {
        return PJSIM_EXIT_REFUSED;
    }
    if (config->command->policy) {
        print_policy(policy, &question);
    }
    draw_config_fields(stdout, question.seen.config);
    putchar('\n');
    draw_vector(stdout, &question, has_store);
    putchar('\n');
    draw_address_bits(stdout, &question, has_store);
    if (has_store) {
        puts("\nThe store holder.field = value\n");
        draw_reasons(stdout, &question);
        putchar('\n');
        draw_variants(stdout, &question);
    }
    return 0;
}

const Command explain_command = {
    .name = "explain",
    .operands = "[GC_CONFIG] [HOLDER VALUE]",
    .summary = "show what GC_CONFIG means, and why one store traps",
    .description = "Draws the fields of a GC_CONFIG value and, given the two references of holder.field = value, says "
                   "which trap the store takes and why. A reference is a number, null, or a colour and an address "
                   "such as black:0x40000. With --policy, GC_CONFIG may be left out. Tags are shown as colours "
                   "unless --tags reference is given.",
    .option_groups = OPTIONS_EXPLAIN,
    .further_options = (const char *const[]){"tags", "cars", "wb-vector", "wb-drop", "car-mask", "space-mask", NULL},
    .examples =
        {
            {"explain 0x001f10d0", "the fields, the colour table and the compared address bits"},
            {"explain 0x001f10d0 black:0x40000 white:0x80000", "a store of a white object into a black one"},
            {"explain --policy black:white,red:heap", "derive the vector from the pairs to catch"},
            {"explain 0x001fbbbb --policy critical", "what a vector misses, and what it catches needlessly"},
        },
    .run = explain,
};
