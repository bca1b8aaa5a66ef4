#include "frontends/verify/shrink.h"

#include <inttypes.h>
#include <string.h>

#include "frontends/sweep/shell.h"

/* NULL unless the script fails too. */
static Trial *try_script(const Trial *failed, GStrv script) {
    g_autoptr(Trial) trial = trial_new(failed->config, failed->claims, script);
    trial_run(trial);
    return trial_shows_fault(trial) ? g_steal_pointer(&trial) : NULL;
}

static Trial *try_cases(const Trial *failed, CaseSet set) {
    return try_script(failed, script_for_cases(&set, 1, failed->claims));
}

static uint32_t first_half(uint32_t words) {
    uint32_t rest = words;
    for (int count = __builtin_popcount(words) / 2; count > 0; count--) {
        rest &= rest - 1;
    }
    return words ^ rest;
}

/* Halves one axis of the set for as long as one of the halves fails. */
static void narrow(Trial **smallest, CaseSet *set, Axis axis) {
    for (uint32_t half; (half = first_half(set->words[axis]));) {
        CaseSet part = *set;
        part.words[axis] = half;
        Trial *trial = try_cases(*smallest, part);
        if (!trial) {
            part.words[axis] = set->words[axis] ^ half;
            trial = try_cases(*smallest, part);
        }
        if (!trial) {
            return;
        }
        trial_free(*smallest);
        *smallest = trial;
        *set = part;
    }
}

static bool is_one_case(CaseSet set) { return !first_half(set.words[AXIS_KIND]) && !first_half(set.words[AXIS_VALUE]); }

static char *words_for_cases(const Trial *trial, CaseSet set, const char *caveat) {
    g_autofree char *words = case_in_words(trial->has_case ? trial->last_case : case_set_first(set), trial->claims);
    return g_strconcat(words, caveat, NULL);
}

static Trial *shrink_story(const Trial *failed, char **words) {
    const Story *story = failed->last_story;
    Trial *alone = try_script(failed, script_for_story(story, failed->claims));
    *words = g_strconcat(story->in_words, alone ? "" : ". It fails only after the stories before it", NULL);
    return alone ? alone : try_script(failed, g_strdupv(failed->script));
}

/* The design fails on the stores that set a round up. The first stories make such stores with nothing around them. */
static Trial *shrink_staging(const Trial *failed, char **words) {
    g_autoptr(Trial) told = try_script(failed, script_for_stories(failed->claims));
    if (told && told->last_story) {
        return shrink_story(told, words);
    }
    *words = g_strdup("The battery makes its own objects, before the first case");
    return try_script(failed, script_for_story(stories, failed->claims));
}

static Trial *shrink_round(const Trial *failed, char **words) {
    CaseSet set = case_set_of(failed->last_case);
    Trial *smallest = failed->is_in_case ? try_cases(failed, set) : NULL;
    if (!smallest) {
        set = case_set_of_round(failed->last_case, failed->claims);
        smallest = try_cases(failed, set);
    }
    if (!smallest) {
        *words = words_for_cases(failed, set, ". That was the latest case, and it fails only after those before it");
        return NULL;
    }
    narrow(&smallest, &set, AXIS_KIND);
    narrow(&smallest, &set, AXIS_VALUE);
    *words = words_for_cases(smallest, set,
                             !smallest->has_case ? ". It fails as that case is being set up"
                             : is_one_case(set)  ? ""
                                                 : ". It fails only together with others like it");
    return smallest;
}

/* `words` gets what the trial does. Returns NULL if no smaller one fails. */
static Trial *shrink(const Trial *failed, char **words) {
    if (failed->met->len || failed->has_case) {
        return shrink_round(failed, words);
    }
    if (failed->last_story) {
        return shrink_story(failed, words);
    }
    if (g_str_has_suffix(failed->script[1], "cases") || g_str_equal(failed->script[1], "stories")) {
        return shrink_staging(failed, words);
    }
    *words = g_strdup("Threads make random stores while the collector runs");
    return NULL;
}

/* Where one case has failed, the debugger stops at its store, though the harm may show later. */
static char *debugger_commands(const Trial *trial, bool is_one_case) {
    if (is_one_case && trial->has_case) {
        return g_strdup_printf("goto %" PRIu64 "; assignment all", trial->last_case_cycle);
    }
    if (trial->ending == TRIAL_LOOPED) {
        return g_strdup_printf("goto %" PRIu64 "; backtrace", trial->cycles);
    }
    if (trial->ending == TRIAL_FAULTED && !g_str_equal(trial->script[0], "mutator")) {
        return g_strdup("break Report.fail; continue; backtrace");
    }
    return g_strdup(trial->ending == TRIAL_MISSED ? "continue; goto miss" : "continue");
}

static char *debug_command(const Trial *trial) {
    bool is_one_case = g_strv_length(trial->script) == 2 + AXIS_COUNT && trial->is_in_round &&
                       !strchr(trial->script[2 + AXIS_KIND], ',') && !strchr(trial->script[2 + AXIS_VALUE], ',');
    g_autofree char *commands = debugger_commands(trial, is_one_case);
    GString *line = g_string_new("pjsim debug");
    shell_append_word(line, trial->script[0]);
    design_append_options(line, trial->config);
    shell_append_words(line, (const char *const[]){"--ex", commands, "--", NULL});
    shell_append_words(line, (const char *const *)trial->script + 1);
    return g_string_free(line, false);
}

json_t *smallest_failure(const Trial *failed) {
    g_autofree char *words = NULL;
    g_autoptr(Trial) smaller = shrink(failed, &words);
    const Trial *shown = smaller ? smaller : failed;
    g_autofree char *command = debug_command(shown);
    g_autofree char *problem = g_utf8_make_valid(shown->problem, -1);
    return json_pack("{ss ss ss}", "case", words, "problem", problem, "command", command);
}
