/* Families as a union-find forest. */
#include "toolchain/regions/families.h"

Families *families_new(void) {
    Families *families = g_array_new(FALSE, TRUE, sizeof(Family));
    families_add(families, 1);
    return families;
}

Variable families_add(Families *families, uint32_t count) {
    Variable first = families->len;
    g_array_set_size(families, first + count);
    for (Variable variable = first; variable < families->len; variable++) {
        g_array_index(families, Family, variable).parent = variable;
    }
    return first;
}

Family *family_of(Families *families, Variable variable) {
    Family *all = &g_array_index(families, Family, 0);
    while (all[variable].parent != variable) {
        variable = all[variable].parent = all[all[variable].parent].parent;
    }
    return &all[variable];
}

bool families_keep(Families *families, Variable variable, Permanence permanence) {
    Family *family = family_of(families, variable);
    if (!variable || permanence.kind == MORTAL || family->permanence.kind != MORTAL) {
        return false;
    }
    family->permanence = permanence;
    return true;
}

static int interest(Site site) { return !site.method ? 0 : is_users(site.method) ? 2 : 1; }

bool families_allocate(Families *families, Variable variable, Site site) {
    Family *family = family_of(families, variable);
    if (!variable || interest(site) <= interest(family->allocation)) {
        return false;
    }
    family->allocation = site;
    return true;
}

bool families_join(Families *families, Variable a, Variable b) {
    Family *first = family_of(families, a), *second = family_of(families, b);
    if (!a || !b || first == second) {
        return false;
    }
    Family *kept = MIN(first, second), *gone = MAX(first, second);
    gone->parent = kept->parent;
    families_keep(families, a, gone->permanence);
    families_allocate(families, a, gone->allocation);
    return true;
}

bool families_project(Families *families, const Variable *from, const Variable *to, unsigned count) {
    bool changed = false;
    for (unsigned i = 0; i < count; i++) {
        if (!from[i] || !to[i]) {
            continue;
        }
        changed |= families_keep(families, to[i], family_of(families, from[i])->permanence);
        changed |= families_allocate(families, to[i], family_of(families, from[i])->allocation);
        for (unsigned k = 0; k < i; k++) {
            if (family_of(families, from[k]) == family_of(families, from[i])) {
                changed |= families_join(families, to[k], to[i]);
            }
        }
    }
    return changed;
}
