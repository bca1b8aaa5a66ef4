#include "frontends/explain/drawing.h"

#include "firmware/layout.h"
#include "sim/options/numbers.h"

enum { WORD_BITS = 32, CAR_MASK_BITS = GC_CONFIG_SPACE_SHIFT - GC_CONFIG_CAR_SHIFT };

static void draw_bits(FILE *out, uint32_t word, int high, int low) {
    for (int bit = high; bit >= low; bit--) {
        fputc('0' + (word >> bit & 1), out);
    }
}

void draw_config_fields(FILE *out, uint32_t config) {
    static const char rule[] = "  +-------------+----------+------------------+\n";
    fprintf(out, "GC_CONFIG 0x%08x\n\n    31       21   20    16   15             0\n%s  | ", config, rule);
    draw_bits(out, config, WORD_BITS - 1, GC_CONFIG_SPACE_SHIFT);
    fputs(" |  ", out);
    draw_bits(out, config, GC_CONFIG_SPACE_SHIFT - 1, GC_CONFIG_CAR_SHIFT);
    fputs("   | ", out);
    draw_bits(out, config, VECTOR_BITS - 1, 0);
    fprintf(out, " |\n%s    SPACE_MASK    CAR_MASK   WB_VECTOR\n    0x%03x         0x%02x       0x%04x\n", rule,
            config >> GC_CONFIG_SPACE_SHIFT, config >> GC_CONFIG_CAR_SHIFT & ((1 << CAR_MASK_BITS) - 1),
            config & WB_VECTOR_MASK);
}

void draw_vector(FILE *out, const StoreQuestion *question, bool has_store) {
    unsigned selected = has_store ? explain_store(question).vector_bit : VECTOR_BITS;
    fprintf(out, "Reference-based barrier: the two %s select one bit of WB_VECTOR%s\n\n  holder \\ value",
            question->tags == TAGS_REFERENCE ? "tags" : "colours", has_store ? ", shown in [ ]" : "");
    for (unsigned tag = 0; tag < TAG_COUNT; tag++) {
        fprintf(out, "%8s %u%u", tag_name(question->tags, tag), tag >> 1, tag & 1);
    }
    for (unsigned bit = 0; bit < VECTOR_BITS; bit++) {
        unsigned holder = bit / TAG_COUNT;
        if (bit % TAG_COUNT == 0) {
            fprintf(out, "\n  %11s %u%u ", tag_name(question->tags, holder), holder >> 1, holder & 1);
        }
        bool ends_row = bit % TAG_COUNT == TAG_COUNT - 1;
        fprintf(out, "  %c%2u %s%s", bit == selected ? '[' : ' ', bit,
                question->seen.config >> bit & 1 ? "TRAP" : "pass",
                bit == selected ? "]"
                : ends_row      ? ""
                                : " ");
    }
    fputc('\n', out);
}

/* One character for each bit, with a gap wherever a field starts. */
static void draw_row(FILE *out, GcUnitCars cars, const char *label, const char marks[WORD_BITS], const char *note) {
    uint32_t spaces = gcunit_space_bits(cars, UINT32_MAX);
    uint32_t gaps_after = 1U << REF_TAG_SHIFT | 1U << (WORD_BITS - __builtin_clz(spaces)) |
                          1U << space_field_shift(cars) | 1U << car_field_shift(cars);
    g_autoptr(GString) row = g_string_new(NULL);
    g_string_printf(row, "  %-10s", label);
    for (int bit = WORD_BITS - 1; bit >= 0; bit--) {
        g_string_append_printf(row, "%c%s", marks[bit], gaps_after >> bit & 1 ? " " : "");
    }
    g_string_append_printf(row, "   %s", note);
    fprintf(out, "%s\n", g_strchomp(row->str));
}

static void draw_operand(FILE *out, const StoreQuestion *question, const char *label, uint32_t reference,
                         const ExplainedOperand *operand) {
    char marks[WORD_BITS];
    for (int bit = 0; bit < WORD_BITS; bit++) {
        marks[bit] = '0' + (reference >> bit & 1);
    }
    g_autofree char *space =
        question->seen.config >> GC_CONFIG_SPACE_SHIFT ? g_strdup_printf(", space %u", operand->space) : g_strdup("");
    g_autofree char *note =
        g_strdup_printf("0x%08x: %s%s, car %u", reference, tag_name(question->tags, operand->tag), space, operand->car);
    draw_row(out, question->cars, label, marks, note);
}

static void describe_cars(FILE *out, const StoreExplanation *answer) {
    if (!answer->car_bits) {
        fputs("  No car bit is compared, so this barrier never fires.\n", out);
        return;
    }
    fprintf(out, "  %u cars take turns every %s of addresses, ", 1U << __builtin_popcount(answer->car_bits),
            exact_size(answer->car_bits & -answer->car_bits).text);
    if (answer->space_bits) {
        fprintf(out, "in each of %u spaces.\n", 1U << __builtin_popcount(answer->space_bits));
    } else {
        fputs("and all memory is one space.\n", out);
    }
}

void draw_address_bits(FILE *out, const StoreQuestion *question, bool has_store) {
    StoreExplanation answer = explain_store(question);
    uint32_t differing = (question->seen.holder ^ question->seen.value) & (answer.car_bits | answer.space_bits);
    char tens[WORD_BITS], units[WORD_BITS], roles[WORD_BITS], carets[WORD_BITS];
    for (int bit = 0; bit < WORD_BITS; bit++) {
        tens[bit] = '0' + bit / 10;
        units[bit] = '0' + bit % 10;
        roles[bit] = bit >= REF_TAG_SHIFT           ? 't'
                     : answer.space_bits >> bit & 1 ? 's'
                     : answer.car_bits >> bit & 1   ? 'c'
                                                    : '.';
        carets[bit] = differing >> bit & 1 ? '^' : ' ';
    }
    fprintf(out, "Page-based barrier%s: fires when the space bits are equal and the car bits differ\n\n",
            question->seen.page_check ? "" : " (off, as PSR.GCE is clear)");
    draw_row(out, question->cars, "bit", tens, "");
    draw_row(out, question->cars, "", units, "");
    draw_row(out, question->cars, "compared", roles, "t: tag, s: space, c: car");
    if (has_store) {
        draw_operand(out, question, "holder", question->seen.holder, &answer.holder);
        draw_operand(out, question, "value", question->seen.value, &answer.value);
        draw_row(out, question->cars, "differ", carets, differing ? "" : "none of the space and car bits");
    }
    fputc('\n', out);
    describe_cars(out, &answer);
}

void draw_reasons(FILE *out, const StoreQuestion *question) {
    StoreExplanation answer = explain_store(question);
    fprintf(out, "  reference-based  %s: %s\n", answer.causes & GCUNIT_REFERENCE_BASED ? "FIRES" : "quiet",
            answer.reference_reason);
    fprintf(out, "  page-based       %s: %s\n", answer.causes & GCUNIT_PAGE_BASED ? "FIRES" : "quiet",
            answer.page_reason);
}

static void draw_variant(FILE *out, const char *name, GcUnitSignal signal) {
    static const char *const meanings[] = {
        [GCUNIT_PASS] = "the store goes ahead, at no extra cost",
        [GCUNIT_NOTIFY] = "the handler must work out why it was called",
        [GCUNIT_NOTIFY_0] = "the handler knows that only the reference-based barrier fired",
        [GCUNIT_NOTIFY_1] = "the handler knows that only the page-based barrier fired",
        [GCUNIT_NOTIFY_1_0] = "the handler knows that both barriers fired",
    };
    fprintf(out, "  --barrier %-9s %-14s %s\n", name, signal ? signal_name(signal) : "no trap", meanings[signal]);
}

void draw_variants(FILE *out, const StoreQuestion *question) {
    StoreExplanation answer = explain_store(question);
    draw_variant(out, "trap", answer.single);
    draw_variant(out, "split", answer.split);
    fputs("  --barrier software  no trap        the unit is off, and a test before every store does its job\n"
          "  --barrier none      no trap        nothing is checked, and the collector stops the world\n",
          out);

    StoreQuestion moved = *question;
    moved.cars = question->cars == GCUNIT_CARS_CHIP ? GCUNIT_CARS_PAPER : GCUNIT_CARS_CHIP;
    StoreExplanation other = explain_store(&moved);
    if (other.causes != answer.causes) {
        fprintf(out, "\n  With --cars %s the page-based barrier would %s: %s.\n",
                moved.cars == GCUNIT_CARS_CHIP ? "chip" : "paper",
                other.causes & GCUNIT_PAGE_BASED ? "fire" : "be quiet", other.page_reason);
    }
}
