/* Puts what is missing into words. */
#include "toolchain/classfile/lack.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/parser.h"

#include <string.h>

enum { CALLERS_SHOWN = 8, USERS_SHOWN = 5 };

static bool has_line(const JavaLack *lack) { return lack->user->owner->source_file && lack->line; }

static void append_place(GString *text, const JavaLack *lack) {
    const JavaClass *class = lack->user->owner;
    if (has_line(lack)) {
        g_autofree char *source = java_text_to_utf8(class->source_file);
        g_string_append_printf(text, "%s:%u", source, lack->line);
    } else {
        g_string_append(text, class->file->origin);
    }
}

/* What the library lacks is the user's problem only through the program's own code, so the chain goes back to that. */
static void append_lack(GString *text, const JavaLack *lack) {
    append_place(text, lack);
    g_string_append_printf(text, ": %s", lack->cause);
    bool needs_caller = lack->kind == LACKS_NATIVE;
    unsigned depth = 0;
    for (const JavaMethod *method = needs_caller ? lack->user->caller : lack->user; method; method = method->caller) {
        bool is_users = !method->owner->library && !method->hidden;
        if (depth++ <= CALLERS_SHOWN || is_users) {
            g_autofree char *title = java_method_title(method);
            g_string_append_printf(text, "\n    needed by %s", title);
        }
        if (is_users) {
            break;
        }
    }
}

char *java_lack_text(const JavaLack *lack) {
    GString *text = g_string_new(NULL);
    append_lack(text, lack);
    return g_string_free(text, FALSE);
}

/* A missing class is one item, whatever is wanted of it. */
static int compare_items(const JavaLack *a, const JavaLack *b) {
    int order = strcmp(a->class_name, b->class_name);
    order = order ? order : (int)a->kind - (int)b->kind;
    return order ? order : strcmp(a->cause, b->cause);
}

static int compare_lacks(const void *left, const void *right) {
    return compare_items(*(const JavaLack *const *)left, *(const JavaLack *const *)right);
}

static void append_item(GString *text, const JavaLack *const *lacks, guint count) {
    append_lack(text, lacks[0]);
    g_autoptr(GHashTable) users = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) members = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GString) wanted = g_string_new(NULL);
    for (guint i = 0; i < count; i++) {
        const JavaLack *lack = lacks[i];
        if (g_hash_table_add(users, (void *)lack->user) && i > 0 && g_hash_table_size(users) <= USERS_SHOWN) {
            g_autofree char *title = java_method_title(lack->user);
            g_string_append_printf(text, "\n    and by %s", title);
            if (has_line(lack)) {
                append_place(g_string_append(text, ", at "), lack);
            }
        }
        if (lack->member && g_hash_table_add(members, (void *)lack->member)) {
            g_string_append_printf(wanted, "%s%s", wanted->len ? ", " : "\n    for ", lack->member);
        }
    }
    if (g_hash_table_size(users) > USERS_SHOWN) {
        g_string_append_printf(text, "\n    and by %u more", g_hash_table_size(users) - USERS_SHOWN);
    }
    g_string_append_printf(text, "%s\n", wanted->str);
}

bool java_refuse_lacks(const GPtrArray *lacks, GError **error) {
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    for (guint i = 0; i < lacks->len; i++) {
        if (!((const JavaLack *)lacks->pdata[i])->throws) {
            g_ptr_array_add(sorted, lacks->pdata[i]);
        }
    }
    g_ptr_array_sort(sorted, compare_lacks);
    const JavaLack *const *all = (const JavaLack *const *)sorted->pdata;
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned items = 0;
    for (guint first = 0, end = 0; first < sorted->len; first = end, items++) {
        while (end < sorted->len && compare_items(all[first], all[end]) == 0) {
            end++;
        }
        append_item(text, all + first, end - first);
    }
    return items == 0 ||
           java_missing(error,
                        "%s%u missing in all. With --missing throw the program links anyway, and gets an error "
                        "only if it reaches one",
                        text->str, items);
}
