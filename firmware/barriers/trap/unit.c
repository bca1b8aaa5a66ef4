#include "firmware/barriers/trap/unit.h"

#include <pj/chip.h>

#include "firmware/barrier/copies.h"
#include "firmware/barriers/trap/entries.h"

void unit_configure(void) {
    const ConfigOverride *user = &settings.gc_config[critical_task_running ? TASK_CRITICAL : TASK_ORDINARY];
    pj_write_gc_config((barrier_gc_config(critical_task_running) & ~user->mask) | (user->value & user->mask));
    barrier_install_traps(cars_are_shared());
}

void unit_boot(void) {
    barrier_is_overridden = settings.gc_config[TASK_ORDINARY].mask | settings.gc_config[TASK_CRITICAL].mask;
    barrier_configure();
    pj_write_psr(pj_read_psr() | PSR_GCE);
}

PJ_WEAK void barrier_configure(void) { unit_configure(); }

PJ_WEAK void barrier_boot(void) { unit_boot(); }
