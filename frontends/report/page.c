#include "frontends/report/page.h"

#include <string.h>

#include "frontends/report/chronicle.h"
#include "frontends/report/tables.h"
#include "sim/machine/machine.h"
#include "sim/measure/figures.h"
#include "sim/options/describe.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "sim/util/share.h"

/* The page's frame names each part that goes into it on a line of its own: "@include player.js". */
#define INCLUDE "@include "
#define DATA "@data"

struct ReportPage {
    OutputFile *file;
    GString *before, *after; /* the data */
    json_t *report;
    GPtrArray *statistics;
};

static char *read_part(const char *name, GError **error) {
    g_autofree char *folder = share_path("report");
    g_autofree char *path = g_build_filename(folder, name, NULL);
    char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, error)) {
        g_prefix_error(error, "--report: pjsim's installation is incomplete: ");
    }
    return text;
}

static bool read_frame(ReportPage *page, GError **error) {
    g_autofree char *frame = read_part("index.html", error);
    if (!frame) {
        return false;
    }
    g_auto(GStrv) lines = g_strsplit(g_strchomp(frame), "\n", -1);
    GString *text = page->before;
    for (char **line = lines; *line; line++) {
        if (g_str_has_prefix(*line, INCLUDE)) {
            g_autofree char *part = read_part(*line + strlen(INCLUDE), error);
            if (!part) {
                return false;
            }
            g_string_append(text, part);
        } else if (g_str_equal(*line, DATA)) {
            text = page->after;
        } else {
            g_string_append_printf(text, "%s\n", *line);
        }
    }
    return true;
}

ReportPage *report_page_open(const char *path, GError **error) {
    g_autoptr(ReportPage) page = g_new(ReportPage, 1);
    *page = (ReportPage){.before = g_string_new(NULL),
                         .after = g_string_new(NULL),
                         .report = json_pack("{s:s, s:[]}", "version", pjsim_version(), "runs"),
                         .statistics = g_ptr_array_new_with_free_func((GDestroyNotify)json_decref)};
    bool ready = read_frame(page, error) && (page->file = output_file_open(path, error));
    return ready ? g_steal_pointer(&page) : NULL;
}

void report_page_free(ReportPage *page) {
    if (page) {
        output_file_free(page->file);
        g_string_free(page->before, true);
        g_string_free(page->after, true);
        json_decref(page->report);
        g_ptr_array_unref(page->statistics);
        g_free(page);
    }
}

static void describe_experiment(json_t *report, const PjsimMachine *machine) {
    g_autofree char *paths = g_strjoinv(" ", machine->paths);
    g_autofree char *arguments = g_strjoinv(" ", machine->arguments);
    g_autofree char *options = describe_config(machine->config);
    json_object_set_new(report, "program", json_text(paths));
    json_object_set_new(report, "arguments", json_text(arguments));
    json_object_set_new(report, "options", json_text(options));
}

void report_page_add(ReportPage *page, const char *name, PjsimMachine *machine, json_t *statistics) {
    if (page->statistics->len == 0) {
        describe_experiment(page->report, machine);
    }
    g_ptr_array_add(page->statistics, json_incref(statistics));
    /* These lists may be of any length, and the page has no use for them. */
    json_t *bounded = json_copy(statistics);
    json_object_del(bounded, "threads");
    json_object_del(bounded, "program");
    json_object_del(bounded, "arguments");
    json_t *run = chronicle_finish(machine);
    const char *option = guest_infers_regions(&machine->guest) ? "regions" : "barrier";
    g_autofree char *own_name = pjsim_config_get(machine->config, option);
    json_object_set_new(run, "name", json_text(name ? name : own_name));
    json_object_set_new(run, "statistics", bounded);
    json_array_append_new(json_object_get(page->report, "runs"), run);
}

void report_page_conclude(ReportPage *page, const char *options, const json_t *findings) {
    json_object_set_new(page->report, "options", json_text(options));
    json_object_set_new(page->report, "conclusions",
                        json_pack("{s:O, s:O, s:O}", "notes", json_object_get(findings, "notes"), "warnings",
                                  json_object_get(findings, "warnings"), "verdict",
                                  json_object_get(findings, "verdict")));
}

/* The table that compare prints. */
static json_t *figure_rows(const json_t *const *statistics, size_t count) {
    json_t *rows = json_array();
    for (const Figure *figure = figures; figure->label; figure++) {
        if (figure->key && !figure_is_shown(figure, statistics, count)) {
            continue;
        }
        json_t *cells = json_array();
        for (size_t i = 0; figure->key && i < count; i++) {
            json_array_append_new(cells, json_string(figure_text(figure, statistics[i]).text));
        }
        g_autofree char *label = figure_label(figure, statistics, count);
        json_array_append_new(
            rows, json_pack("{s:s, s:b, s:o}", "label", label, "isHeadline", figure->is_headline, "cells", cells));
    }
    return rows;
}

bool report_page_write(ReportPage *page, GError **error) {
    json_object_set_new(page->report, "figures",
                        figure_rows((const json_t *const *)page->statistics->pdata, page->statistics->len));
    g_autofree char *data = json_for_page(page->report);
    fprintf(output_file_stream(page->file), "%s%s\n%s", page->before->str, data, page->after->str);
    return output_file_commit(page->file, error);
}
