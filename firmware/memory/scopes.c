#include "firmware/memory/scopes.h"

#include <pj/hooks.h>
#include <pj/runtime.h>
#include <pj/threads.h>

#include "firmware/memory/finalizers.h"
#include "firmware/memory/memory.h"
#include "firmware/memory/nesting.h"

JAVA_FIELD(area_kind_field, "javax/realtime/MemoryArea.kind");
JAVA_FIELD(area_capacity_field, "javax/realtime/MemoryArea.capacity");
JAVA_FIELD(area_region_field, "javax/realtime/MemoryArea.region");

/* --scopes cycles: a scope must outlive each scope that was entered from it. */
typedef struct Outer {
    struct Outer *next;
    Region *scope;
} Outer;

static Pool entry_pool;
static Pool outer_pool;
static word primordial_child_numbers;

PJ_HOT Region *area_region(Ref area) {
    word kind = FIELD(area, area_kind_field);
    if (kind == AREA_IMMORTAL_PHYSICAL && !FIELD(area, area_region_field)) {
        FIELD(area, area_region_field) = (word)region_open(area, FIELD(area, area_capacity_field), true);
    }
    return kind == AREA_IMMORTAL ? &immortal_region : (Region *)FIELD(area, area_region_field);
}

static void set_top(Thread *thread, ScopeEntry *top) {
    thread->scopes = top;
    if (thread == current_thread) {
        memory_use(thread_current_region(thread));
    }
}

PJ_HOT static ScopeEntry *new_entry(Region *region) {
    ScopeEntry *entry = pool_take(&entry_pool, sizeof(ScopeEntry));
    *entry = (ScopeEntry){.region = region};
    if (region_is_scope(region)) {
        region->users++;
    }
    return entry;
}

PJ_HOT void scopes_push(Thread *thread, Region *region, ScopeEntry *outer) {
    ScopeEntry *entry = new_entry(region);
    entry->outer = outer;
    entry->below = thread->scopes;
    set_top(thread, entry);
}

static Region *nearest_scope(const ScopeEntry *entry) {
    while (entry && !region_is_scope(entry->region)) {
        entry = entry->outer;
    }
    return entry ? entry->region : 0;
}

static void write_lineage(Region *scope, Region *parent) {
    for (word level = 0; level + 1 < scope->depth; level++) {
        scope->lineage[level] = parent->lineage[level];
    }
    word *numbers = parent ? &parent->child_numbers : &primordial_child_numbers;
    scope->lineage[scope->depth - 1] = config_scopes == SCOPES_NAMES ? (*numbers)++ : (word)scope;
    if (parent) {
        parent->children++;
    }
}

PROBE void region_opened(Region *scope) { FIELD(scope->area, area_region_field) = (word)scope; }

static Region *open_scope(Ref area, Region *parent, const Region *entered_from) {
    Region *scope = region_open(area, FIELD(area, area_capacity_field), false);
    scope->parent = parent;
    const Region *outer = config_scopes == SCOPES_CYCLES ? entered_from : parent;
    scope->depth = outer ? outer->depth + 1 : 1;
    if (parents_are_fixed()) {
        write_lineage(scope, parent);
    }
    barrier_scope_opened(scope);
    region_opened(scope);
    return scope;
}

static void add_outer(Region *scope, Region *entered_from) {
    for (Outer *outer = scope->outers; outer; outer = outer->next) {
        if (outer->scope == entered_from) {
            return;
        }
    }
    Outer *outer = pool_take(&outer_pool, sizeof(Outer));
    *outer = (Outer){.next = scope->outers, .scope = entered_from};
    scope->outers = outer;
}

static Region *parent_for(const Thread *thread, Ref area) {
    if (parents_are_fixed()) {
        return in_scope(area) ? scope_of(area) : 0;
    }
    return config_scopes == SCOPES_STACK ? nearest_scope(thread->scopes) : 0;
}

PJ_HOT ScopeOutcome scopes_enter(Thread *thread, Ref area) {
    Region *region = area_region(area);
    if (FIELD(area, area_kind_field) == AREA_SCOPE) {
        Region *parent = parent_for(thread, area);
        if (region && region->parent != parent) {
            return SCOPE_CYCLE;
        }
        if (parents_are_fixed() && parent && parent->depth == SCOPE_DEPTH_MAX) {
            return SCOPE_TOO_DEEP;
        }
        if (!region) {
            region = open_scope(area, parent, nearest_scope(thread->scopes));
        }
        if (config_scopes == SCOPES_CYCLES && nearest_scope(thread->scopes)) {
            add_outer(region, nearest_scope(thread->scopes));
        }
    }
    scopes_push(thread, region, thread->scopes);
    return SCOPE_OK;
}

bool scopes_can_reach(const Thread *thread, const Region *scope) {
    if (parents_are_fixed()) {
        const Region *current = nearest_scope(thread->scopes);
        return current && scope_encloses(thread, scope, current);
    }
    return find_entry(thread->scopes, scope) != 0;
}

bool scopes_held_below(const Thread *thread, const Region *scope) {
    for (const ScopeEntry *entry = thread->scopes->below; entry; entry = entry->below) {
        if (entry->region == scope ||
            (parents_are_fixed() && region_is_scope(entry->region) && scope_encloses(thread, scope, entry->region))) {
            return true;
        }
    }
    return false;
}

PJ_HOT ScopeOutcome scopes_execute_in(Thread *thread, Region *region) {
    ScopeEntry *outer = 0;
    if (region_is_scope(region)) {
        if (!scopes_can_reach(thread, region)) {
            return SCOPE_INACCESSIBLE;
        }
        outer = parents_are_fixed() ? 0 : find_entry(thread->scopes, region)->outer;
    }
    scopes_push(thread, region, outer);
    return SCOPE_OK;
}

void scopes_inherit(Thread *thread, const Thread *starter) {
    Region *home = region_of(thread->object);
    ScopeEntry *copy = thread->scopes = new_entry(home);
    if (!region_is_scope(home) || parents_are_fixed()) {
        return;
    }
    /* The starter's view may hide the home, but it is on the full stack or, under `cycles`, outside a scope there. */
    const ScopeEntry *entry = starter->scopes;
    while (entry && entry->region != home) {
        entry = entry->below;
    }
    for (entry = entry ? entry->outer : 0; entry; entry = entry->outer) {
        copy = copy->outer = copy->below = new_entry(entry->region);
    }
}

static bool spare(Region *scope) {
    bool was_dying = scope && scope->dying;
    if (was_dying) {
        scope->dying = false;
    }
    return was_dying;
}

/* Sets `dying` in the scopes that no thread uses and that no surviving scope may refer to. */
static void find_dying(void) {
    for (Region *region = all_regions; region; region = region->next) {
        region->dying = region_is_scope(region) && !region->users;
    }
    for (bool spared = true; spared;) {
        spared = false;
        for (Region *region = all_regions; region; region = region->next) {
            if (region->dying) {
                continue;
            }
            spared |= spare(region->parent);
            for (Outer *outer = region->outers; outer; outer = outer->next) {
                spared |= spare(outer->scope);
            }
        }
    }
}

static void close_scope(Region *scope) {
    while (scope->outers) {
        Outer *outer = scope->outers;
        scope->outers = outer->next;
        pool_give(&outer_pool, outer);
    }
    FIELD(scope->area, area_region_field) = 0;
    region_reclaim(scope);
}

/* Newer scopes come first, so each goes before the scope that holds its MemoryArea. */
static void close_dying(void) {
    find_dying();
    for (Region *region = all_regions, *next = 0; region; region = next) {
        next = region->next;
        if (region->dying) {
            close_scope(region);
        }
    }
}

static void close_unused(Region *scope) {
    while (scope && !scope->users && !scope->children) {
        Region *parent = parents_are_fixed() ? scope->parent : 0;
        scope->dying = true;
        close_scope(scope);
        if (parent) {
            parent->children--;
        }
        scope = parent;
    }
}

PJ_HOT void scopes_leave(Thread *thread) {
    ScopeEntry *entry = thread->scopes;
    Region *region = entry->region;
    set_top(thread, entry->below);
    pool_give(&entry_pool, entry);
    if (!region_is_scope(region) || --region->users) {
        return;
    }
    if (config_scopes == SCOPES_CYCLES) {
        close_dying();
    } else {
        close_unused(region);
    }
}

Ref scopes_next_to_finalize(Thread *thread) {
    Region *left = thread->scopes->region;
    if (!finalizers_ever_in_scopes || !region_is_scope(left) || left->users != 1) {
        return 0;
    }
    left->users--;
    find_dying();
    left->users++;
    Ref object = 0;
    for (Region *region = all_regions; region; region = region->next) {
        if (region->dying && !object) {
            object = finalizers_pop(&region->finalizable);
        }
        region->dying = false;
    }
    return object;
}
