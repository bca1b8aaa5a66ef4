/* The one function of pjsim.h that needs a front end: a configuration may ask for a report. */
#include "frontends/report/chronicle.h"
#include "frontends/report/page.h"
#include "sim/machine/machine.h"

static bool write_page(void *page, PjsimMachine *machine, GError **error) {
    g_autoptr(json_t) statistics = machine_statistics(machine);
    report_page_add(page, NULL, machine, statistics);
    return report_page_write(page, error);
}

static void free_page(void *page) { report_page_free(page); }

static const AttachmentKind own_page = {.finish = write_page, .free = free_page};

PjsimMachine *pjsim_load(const PjsimConfig *config, const PjsimProgram *program, PjsimError **error) {
    g_autoptr(PjsimMachine) machine = machine_load(config, program, error);
    if (machine && machine->config->report) {
        ReportPage *page = report_page_open(machine->config->report, error);
        if (!page) {
            return NULL;
        }
        machine_attach(machine, &own_page, page);
        chronicle_attach(machine, 1);
    }
    return g_steal_pointer(&machine);
}
