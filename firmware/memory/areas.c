/* The native methods of the memory areas. Regions pass through Java as plain integers. */
#include <pj/runtime.h>
#include <pj/threads.h>

#include "firmware/memory/memory.h"
#include "firmware/memory/scopes.h"

#define SCOPES PJ_ACCOUNT("allocation")

JAVA_FIELD(throwable_trace_field, "java/lang/Throwable.pcs");

/* Defined by the linker: whether the program can reach a memory area. */
extern const word java_uses_memory_areas;

SCOPES int32_t Java_pjsim_internal_Scopes_pushEntered(Ref area) { return scopes_enter(current_thread, area); }

SCOPES int32_t Java_pjsim_internal_Scopes_pushRegion(Region *region) {
    return scopes_execute_in(current_thread, region);
}

SCOPES void Java_pjsim_internal_Scopes_pop(void) { scopes_leave(current_thread); }

SCOPES Ref Java_pjsim_internal_Scopes_nextToFinalize(void) { return scopes_next_to_finalize(current_thread); }

/* Makes current again the area that the thread will be in when it leaves this one. */
void Java_pjsim_internal_Scopes_pushBelow(void) {
    const ScopeEntry *below = current_thread->scopes->below;
    scopes_push(current_thread, below ? below->region : 0, below ? below->outer : 0);
}

int32_t Java_pjsim_internal_Scopes_any(void) { return current_thread->scopes != 0; }

Region *Java_pjsim_internal_Scopes_region(Ref area) { return area_region(area); }

Region *Java_pjsim_internal_Scopes_regionOf(Ref object) { return region_of(object); }

Ref Java_pjsim_internal_Scopes_areaOf(const Region *region) { return region->area; }

int32_t Java_pjsim_internal_Scopes_stackDepth(void) {
    int32_t depth = 0;
    for (const ScopeEntry *entry = current_thread->scopes; entry; entry = entry->outer) {
        depth++;
    }
    return depth;
}

/* `steps` outwards from the current area; past the stack's end lies the heap. */
Region *Java_pjsim_internal_Scopes_regionOnStack(int32_t steps) {
    const ScopeEntry *entry = current_thread->scopes;
    for (; entry && steps; steps--) {
        entry = entry->outer;
    }
    return entry ? entry->region : 0;
}

int32_t Java_pjsim_internal_Scopes_consumed(Ref area) {
    const Region *region = area_region(area);
    return region ? region->consumed : 0;
}

int32_t Java_javax_realtime_ScopedMemory_getTaskCount(Ref area) {
    const Region *scope = area_region(area);
    return scope ? scope->users : 0;
}

int32_t Java_javax_realtime_ScopedMemory_getChildrenCount(Ref area) {
    const Region *scope = area_region(area);
    int32_t children = 0;
    for (const Region *region = all_regions; scope && region; region = region->next) {
        children += region->parent == scope;
    }
    return children;
}

int32_t Java_javax_realtime_ScopedMemory_depth(Ref area) {
    const Region *scope = area_region(area);
    return scope ? scope->depth : 0;
}

int32_t Java_javax_realtime_ScopedMemory_isReachable(Ref area) {
    const Region *scope = area_region(area);
    return scope && scopes_can_reach(current_thread, scope);
}

Ref Java_javax_realtime_ScopedMemory_portal(Ref area) { return area_region(area)->portal; }

void Java_javax_realtime_ScopedMemory_storePortal(Ref area, Ref object) { area_region(area)->portal = object; }

int32_t Java_pjsim_internal_Scopes_diesWithCurrentArea(Ref object) {
    return in_scope(object) && !scopes_held_below(current_thread, scope_of(object));
}

Ref Java_pjsim_internal_Scopes_traceOf(Ref throwable) { return LOAD_FIELD(throwable, throwable_trace_field); }

void Java_pjsim_internal_Scopes_setTrace(Ref throwable, Ref trace) {
    STORE_FIELD(throwable, throwable_trace_field, trace);
}

int32_t Java_pjsim_internal_Scopes_criticalReadsChecked(void) { return config_critical == CRITICAL_READ; }

int32_t Java_pjsim_internal_Scopes_callerIsCritical(void) { return current_thread->kind == TASK_CRITICAL; }

int32_t Java_pjsim_internal_Machine_enterImmortal(void) {
    if (!config_has_memory_areas) {
        collector_grant_grace(1);
    } else {
        scopes_execute_in(current_thread, &immortal_region);
    }
    return true;
}

void Java_pjsim_internal_Machine_leaveImmortal(int32_t entered) {
    if (entered && !config_has_memory_areas) {
        collector_grant_grace(-1);
    } else if (entered) {
        scopes_leave(current_thread);
    }
}

int32_t Java_pjsim_internal_Vm_allocatesInHeap(void) {
    return !current_thread->scopes || !current_thread->scopes->region;
}

/* RTSJ initialises classes in immortal memory. A plain Java program keeps its data in the heap. */
int32_t Java_pjsim_internal_Vm_enterInitializer(void) {
    return java_uses_memory_areas && Java_pjsim_internal_Machine_enterImmortal();
}

int32_t Java_javax_realtime_ImmortalMemory_carCapacity(void) { return immortal_region.capacity; }

int32_t Java_javax_realtime_SizeEstimator_instanceBytes(Ref mirror) { return mirror_class(mirror)->instance_bytes; }
