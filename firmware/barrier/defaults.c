/* What each hook does unless a barrier, a collector or the user defines it. */
#include <pj/hooks.h>

#pragma clang diagnostic ignored "-Wunused-parameter"

word critical_task_running;

PJ_WEAK bool barrier_before_write(const Write *write) { return false; }

PJ_WEAK Verdict barrier_slow_write(Write *write) {
    Assignment store = {write->holder, write->value, write->slot};
    Verdict verdict = gc_notify(&store, critical_task_running);
    write->value = store.value;
    return verdict;
}

PJ_WEAK void barrier_after_write(const Write *write) {}

PJ_WEAK bool barrier_sees_null(void) { return config_sees_null || config_needs_old_value; }

PJ_WEAK Ref barrier_on_load(const Load *load) { return load->value; }

PJ_WEAK bool barrier_before_copy(const Copy *copy) { return !barrier_exists(); }

PJ_WEAK void barrier_after_copy(const Copy *copy) {}

PJ_WEAK Verdict gc_notify_0(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK Verdict gc_notify_1(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK Verdict gc_notify_1_0(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK void barrier_boot(void) { barrier_configure(); }

PJ_WEAK void barrier_configure(void) {}

PJ_WEAK void barrier_drain(void) {}

PJ_WEAK void barrier_scope_opened(Region *scope) {}

PJ_WEAK void barrier_scope_checked(const Region *scope) {}

PJ_WEAK void barrier_scope_closing(const Region *scope) {}
