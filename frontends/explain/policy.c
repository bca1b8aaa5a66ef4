#include "frontends/explain/policy.h"

#include <string.h>

#include "firmware/layout.h"
#include "firmware/map.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

enum { EVERY_TAG = (1 << TAG_COUNT) - 1 };

/* What the collector needs caught, for each kind of task, when tags are colours. */
static const struct {
    const char *name, *pairs;
} named_policies[] = {
    {"ordinary", "black:white,red:heap"},
    {"non-critical", "black:white,red:heap"},
    {"critical", "any:heap"},
};

/* A bit for each tag that the word names; 0 if it names none. */
static unsigned tags_named(const char *word, TagScheme tags) {
    for (unsigned tag = 0; tag < TAG_COUNT; tag++) {
        const char code[] = {'0' + (tag >> 1), '0' + (tag & 1), 0};
        if (g_str_equal(g_str_equal(word, "gray") ? "grey" : word, tag_name(tags, tag)) || g_str_equal(word, code)) {
            return 1U << tag;
        }
    }
    if (g_str_equal(word, "heap")) {
        return tags == TAGS_REFERENCE ? 1 << TAG_HEAP_A | 1 << TAG_HEAP_B : EVERY_TAG & ~(1 << COLOUR_RED);
    }
    return g_str_equal(word, "any") || g_str_equal(word, "*") ? EVERY_TAG : 0;
}

static bool refuse_tag(const char *word, TagScheme tags, const char *others, GError **error) {
    return refuse(error, "'%s' is not %s, %s, %s, %s%s", word, tag_name(tags, 0), tag_name(tags, 1), tag_name(tags, 2),
                  tag_name(tags, 3), others);
}

static bool add_pair(const char *pair, TagScheme tags, uint32_t *vector, GError **error) {
    g_auto(GStrv) sides = g_regex_split_simple("\\s*(?::|->|>|[- ]to[- ])\\s*", pair, 0, 0);
    if (g_strv_length(sides) != 2) {
        return refuse(error, "'%s' is not HOLDER:VALUE, such as %s:%s, nor ordinary or critical", pair,
                      tag_name(tags, 3), tag_name(tags, 0));
    }
    unsigned holders = tags_named(sides[0], tags), values = tags_named(sides[1], tags);
    if (!holders || !values) {
        return refuse_tag(sides[holders != 0], tags, ", heap or any", error);
    }
    for (unsigned holder = 0; holder < TAG_COUNT; holder++) {
        *vector |= holders >> holder & 1 ? values << holder * TAG_COUNT : 0;
    }
    return true;
}

static bool add_item(const char *item, TagScheme tags, uint32_t *vector, GError **error) {
    for (size_t i = 0; i < G_N_ELEMENTS(named_policies); i++) {
        if (!g_str_equal(item, named_policies[i].name)) {
            continue;
        }
        uint32_t named;
        if (!parse_policy(named_policies[i].pairs, tags, &named, NULL)) {
            return refuse(error, "'%s' speaks of colours, which --tags reference does not use", item);
        }
        *vector |= named;
        return true;
    }
    return add_pair(item, tags, vector, error);
}

bool parse_policy(const char *text, TagScheme tags, uint32_t *vector, GError **error) {
    g_autofree char *lower = g_ascii_strdown(text, -1);
    g_auto(GStrv) items = g_strsplit(lower, ",", -1);
    *vector = 0;
    for (char **item = items; *item; item++) {
        if (!add_item(g_strstrip(*item), tags, vector, error)) {
            return false;
        }
    }
    return true;
}

static bool parse_word(const char *text, uint32_t most, uint32_t *word, GError **error) {
    uint64_t number;
    if (!parse_number(text, &number, error)) {
        return false;
    }
    *word = number;
    return number <= most || refuse(error, "'%s' is too large: the most is 0x%x", text, most);
}

bool parse_reference(const char *text, TagScheme tags, uint32_t *reference, GError **error) {
    g_autofree char *lower = g_ascii_strdown(text, -1);
    char *colon = strpbrk(lower, ":@");
    if (g_str_equal(lower, "null")) {
        *reference = 0;
        return true;
    }
    if (!colon && !g_ascii_isalpha(*lower)) {
        return parse_word(text, UINT32_MAX, reference, error);
    }
    if (!colon) {
        return refuse(error, "'%s' is not a reference: give a number, null, or a tag and an address as in %s:0x40000",
                      text, tag_name(tags, 3));
    }
    *colon = 0;
    unsigned named = tags_named(lower, tags);
    if (__builtin_popcount(named) != 1) {
        return refuse_tag(lower, tags, " or two bits", error);
    }
    if (!parse_word(colon + 1, ~REF_TAG_BITS, reference, error)) {
        return false;
    }
    *reference |= (uint32_t)__builtin_ctz(named) << REF_TAG_SHIFT;
    return true;
}

char *describe_pairs(uint32_t vector, TagScheme tags) {
    GString *text = g_string_new(NULL);
    for (unsigned bit = 0; bit < VECTOR_BITS; bit++) {
        if (vector >> bit & 1) {
            g_string_append_printf(text, "%s%s to %s", text->len ? ", " : "", tag_name(tags, bit / TAG_COUNT),
                                   tag_name(tags, bit % TAG_COUNT));
        }
    }
    return g_string_free(g_string_append(text, text->len ? "" : "nothing"), false);
}
