/* Calls are inferred from the code that runs: an activation is a function together with its VARS. That covers
 * Java calls, C calls, traps and exceptions alike. */
#include "sim/record/profile.h"

#include <inttypes.h>
#include <string.h>

#include "cpu/disassemble.h"
#include "sim/guest/places.h"
#include "sim/pjsim.h"

enum { DEEPEST_STACK = 1 << 20, LONGEST_PLAIN_INSTRUCTION = 8 };

typedef struct {
    uint64_t cycles, instructions;
} Cost;

/* What the `length` instructions at one pc cost themselves (`callee` is NULL), or through their calls to one function.
 */
typedef struct {
    uint32_t pc, length;
    const ImageSymbol *callee;
    uint64_t calls;
    Cost cost;
} Entry;

typedef struct {
    const ImageSymbol *function; /* NULL for code with no symbol */
    uint32_t vars;
    Entry *call; /* NULL if the call was not seen */
    bool is_recursive;
    Cost start;
} Activation;

typedef struct {
    GArray *stack;      /* Activation */
    GHashTable *called; /* the names of the functions on the stack whose calls were seen */
    Cost clock;         /* what this thread has run */
    uint32_t last_pc, last_length;
} ThreadProfile;

struct Profile {
    FILE *out;
    const Cpu *cpu;
    const Image *image;
    char *command;
    GHashTable *entries, *threads;
    ThreadProfile *thread;
    uint64_t last_cycle;
    uint32_t vars;   /* before the next step */
    Cost trap_entry; /* waits for the handler's first step */
};

static guint entry_hash(const void *key) {
    const Entry *entry = key;
    return entry->pc * 31 + (entry->callee ? entry->callee->address : 0);
}

static gboolean entry_equal(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    return a->pc == b->pc && a->length == b->length && a->callee == b->callee;
}

static Entry *entry_for(Profile *profile, uint32_t pc, uint32_t length, const ImageSymbol *callee) {
    Entry key = {.pc = pc, .length = length, .callee = callee};
    Entry *entry = g_hash_table_lookup(profile->entries, &key);
    if (!entry) {
        entry = g_new(Entry, 1);
        *entry = key;
        g_hash_table_add(profile->entries, entry);
    }
    return entry;
}

static ThreadProfile *thread_new(void) {
    ThreadProfile *thread = g_new0(ThreadProfile, 1);
    thread->stack = g_array_new(false, false, sizeof(Activation));
    thread->called = g_hash_table_new(g_str_hash, g_str_equal);
    return thread;
}

static void thread_free(void *thread) {
    g_array_unref(((ThreadProfile *)thread)->stack);
    g_hash_table_unref(((ThreadProfile *)thread)->called);
    g_free(thread);
}

Profile *profile_new(FILE *out, const Guest *guest, const char *command) {
    Profile *profile = g_new(Profile, 1);
    *profile = (Profile){out,
                         guest->cpu,
                         guest->image,
                         g_strdelimit(g_strdup(command), "\r\n", ' '),
                         .entries = g_hash_table_new_full(entry_hash, entry_equal, g_free, NULL),
                         .threads = g_hash_table_new_full(NULL, NULL, NULL, thread_free),
                         .thread = thread_new()};
    return profile;
}

void profile_free(Profile *profile) {
    thread_free(profile->thread);
    g_hash_table_unref(profile->threads);
    g_hash_table_unref(profile->entries);
    g_free(profile->command);
    g_free(profile);
}

static void add_cost(Cost *total, Cost cost) {
    total->cycles += cost.cycles;
    total->instructions += cost.instructions;
}

/* Readers add up the calls of a function, so only the outermost may carry the cost of a recursion. */
static void pop_to(ThreadProfile *thread, guint depth) {
    for (guint i = depth; i < thread->stack->len; i++) {
        const Activation *ended = &g_array_index(thread->stack, Activation, i);
        if (ended->call && !ended->is_recursive) {
            g_hash_table_remove(thread->called, ended->function->name);
            add_cost(&ended->call->cost, (Cost){thread->clock.cycles - ended->start.cycles,
                                                thread->clock.instructions - ended->start.instructions});
        }
    }
    g_array_set_size(thread->stack, depth);
}

void profile_resume(Profile *profile, uint64_t cycle, uint32_t vars) {
    pop_to(profile->thread, 0);
    profile->last_cycle = cycle;
    profile->vars = vars;
}

/* `threads` holds those that are not running. */
void profile_switch_thread(Profile *profile, uint32_t from, uint32_t to) {
    g_hash_table_insert(profile->threads, GUINT_TO_POINTER(from), profile->thread);
    if (!g_hash_table_steal_extended(profile->threads, GUINT_TO_POINTER(to), NULL, (void **)&profile->thread)) {
        profile->thread = thread_new();
    }
}

/* The depth of the activation that goes on at this point, or 0 if a new one starts. Older ones have higher VARS. */
static guint find_activation(const GArray *stack, const ImageSymbol *function, uint32_t vars, bool at_entry) {
    const Activation *activations = (const Activation *)stack->data;
    for (guint depth = stack->len; depth > 0 && activations[depth - 1].vars <= vars; depth--) {
        if (activations[depth - 1].function == function && activations[depth - 1].vars == vars) {
            return depth;
        }
    }
    /* A trap handler moves its VARS, and a thread switch changes it under the caller's feet. */
    for (guint depth = stack->len; depth > 0 && !at_entry; depth--) {
        if (activations[depth - 1].function == function) {
            return depth;
        }
    }
    return 0;
}

static void follow_calls(Profile *profile, uint32_t pc, bool counted) {
    ThreadProfile *thread = profile->thread;
    const ImageSymbol *function = image_symbol_at(profile->image, pc);
    bool at_entry = function && pc == function->address;
    guint depth = find_activation(thread->stack, function, profile->vars, at_entry);
    if (depth) {
        pop_to(thread, depth);
        g_array_index(thread->stack, Activation, depth - 1).vars = profile->vars;
        return;
    }
    /* This is a return to a caller from before the profile began, unless VARS shows it to be deeper. */
    bool is_call =
        thread->stack->len && (at_entry || profile->vars <= g_array_index(thread->stack, Activation, 0).vars);
    if (!is_call || thread->stack->len == DEEPEST_STACK) {
        pop_to(thread, 0);
    }
    Activation activation = {function, profile->vars, .start = thread->clock};
    if (is_call && function) {
        activation.call = entry_for(profile, thread->last_pc, thread->last_length, function);
        activation.call->calls += counted;
        activation.is_recursive = !g_hash_table_add(thread->called, (char *)function->name);
    }
    g_array_append_val(thread->stack, activation);
}

void profile_add(Profile *profile, const ProfileStep *step, bool counted) {
    follow_calls(profile, step->pc, counted);
    if (counted) {
        add_cost(&profile->trap_entry, (Cost){step->cycle - profile->last_cycle, step->length});
    }
    if (!step->is_trap_entry && profile->trap_entry.instructions) {
        add_cost(&entry_for(profile, step->pc, step->length, NULL)->cost, profile->trap_entry);
        add_cost(&profile->thread->clock, profile->trap_entry);
        profile->trap_entry = (Cost){0};
    }
    profile->thread->last_pc = step->pc;
    profile->thread->last_length = step->length;
    profile->last_cycle = step->cycle;
    profile->vars = step->vars;
}

/* Gives each instruction its share of an entry; a call is the last one's. */
static void share_out(Profile *profile, Entry *whole) {
    uint32_t pc = whole->pc;
    for (uint32_t left = whole->length; left > 0; left--) {
        if (!whole->callee || left == 1) {
            Entry *part = entry_for(profile, pc, 1, whole->callee);
            Cost share = {whole->cost.cycles / left, whole->cost.instructions / left};
            add_cost(&part->cost, share);
            part->calls += whole->calls;
            whole->cost = (Cost){whole->cost.cycles - share.cycles, whole->cost.instructions - share.instructions};
        }
        uint8_t code[LONGEST_PLAIN_INSTRUCTION];
        cpu_peek_bytes(profile->cpu, pc, code, sizeof code);
        pc += disassemble(code, sizeof code, pc).length;
    }
}

static void part_into_instructions(Profile *profile) {
    g_autoptr(GList) entries = g_hash_table_get_keys(profile->entries);
    for (GList *link = entries; link; link = link->next) {
        if (((Entry *)link->data)->length > 1) {
            share_out(profile, link->data);
            g_hash_table_remove(profile->entries, link->data);
        }
    }
}

/* Names are numbered, since a reader takes one that starts with "(" for a number. */
static void put_name(FILE *out, const char *field, GHashTable *numbers, const char *name) {
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, name ? name : "???"));
    if (number) {
        fprintf(out, "%s=(%u)\n", field, number);
        return;
    }
    number = g_hash_table_size(numbers) + 1;
    g_hash_table_insert(numbers, (char *)(name ? name : "???"), GUINT_TO_POINTER(number));
    g_autofree char *one_line = g_strdelimit(g_strdup(name ? name : "???"), "\r\n", ' ');
    fprintf(out, "%s=(%u) %s\n", field, number, one_line);
}

/* Inlined code is shown at the line that called it, so that a function's cost stays in one file. */
static CodePlace outermost_place(const Image *image, uint32_t pc) {
    const SourcePlace *place = image_place_at(image, pc);
    while (place && place->inlined_at) {
        place = place->inlined_at;
    }
    return place ? (CodePlace){place->function, place->file, place->line} : (CodePlace){0};
}

static CodePlace home_of(const Image *image, const ImageSymbol *function) {
    CodePlace place = {0};
    for (uint32_t offset = 0; function && offset < function->size && !place.file; offset++) {
        place = outermost_place(image, function->address + offset);
    }
    return place;
}

static int by_pc(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    uint64_t a_key = (uint64_t)a->pc << 32 | (a->callee ? a->callee->address + 1 : 0);
    uint64_t b_key = (uint64_t)b->pc << 32 | (b->callee ? b->callee->address + 1 : 0);
    return (a_key > b_key) - (a_key < b_key);
}

static Cost put_entries(const Profile *profile, const GList *entries) {
    FILE *out = profile->out;
    g_autoptr(GHashTable) files = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) functions = g_hash_table_new(g_str_hash, g_str_equal);
    Cost total = {0};
    const ImageSymbol *shown = NULL;
    for (const GList *link = entries; link; link = link->next) {
        const Entry *entry = link->data;
        const ImageSymbol *function = image_symbol_at(profile->image, entry->pc);
        if (link == entries || function != shown) {
            putc('\n', out);
            put_name(out, "fl", files, home_of(profile->image, function).file);
            put_name(out, "fn", functions, function ? function->name : NULL);
            shown = function;
        }
        if (!entry->callee) {
            add_cost(&total, entry->cost);
        } else if (entry->cost.instructions || entry->calls) {
            CodePlace target = home_of(profile->image, entry->callee);
            put_name(out, "cfi", files, target.file);
            put_name(out, "cfn", functions, entry->callee->name);
            fprintf(out, "calls=%" PRIu64 " 0x%x %u\n", MAX(entry->calls, 1), entry->callee->address, target.line);
        } else {
            continue;
        }
        fprintf(out, "0x%x %u %" PRIu64 " %" PRIu64 "\n", entry->pc, outermost_place(profile->image, entry->pc).line,
                entry->cost.cycles, entry->cost.instructions);
    }
    return total;
}

static void end_thread(void *id, void *thread, void *unused) {
    (void)id, (void)unused;
    pop_to(thread, 0);
}

void profile_write(Profile *profile) {
    if (profile->trap_entry.instructions) {
        add_cost(&entry_for(profile, profile->thread->last_pc, 1, NULL)->cost, profile->trap_entry);
    }
    pop_to(profile->thread, 0);
    g_hash_table_foreach(profile->threads, end_thread, NULL);
    part_into_instructions(profile);
    fprintf(profile->out,
            "# callgrind format\nversion: 1\ncreator: pjsim %s\ncmd: %s\npositions: instr line\n"
            "events: Cycles Instructions\n",
            pjsim_version(), profile->command);
    g_autoptr(GList) entries = g_list_sort(g_hash_table_get_keys(profile->entries), by_pc);
    Cost total = put_entries(profile, entries);
    fprintf(profile->out, "\ntotals: %" PRIu64 " %" PRIu64 "\n", total.cycles, total.instructions);
}
