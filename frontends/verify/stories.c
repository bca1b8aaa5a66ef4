#include "frontends/verify/stories.h"

const Story stories[] = {
    {"one-static", NEEDS_NOTHING, "A heap object is stored into a static, and the collector runs"},
    {"one-root", NEEDS_AREAS, "A heap object is stored into a field of a scoped object, and the collector runs"},
    {"same-again", NEEDS_NOTHING, "The same object is stored into the same slot in one cycle after another"},
    {"same-value", NEEDS_NOTHING, "One value is stored into two holders in a row, and the first is then emptied"},
    {"dropped-static", NEEDS_NOTHING,
     "A static refers to the heap, is null for two collections, and refers to it again"},
    {"dropped-root", NEEDS_AREAS,
     "An object outside the heap refers to it, is emptied for two collections, and refers to it again"},
    {"two-references", NEEDS_AREAS, "An object outside the heap has two references to it, and loses one"},
    {"copied-root", NEEDS_AREAS, "A scoped object is given a heap object, and is at once copied and emptied"},
    {"reused-scope", NEEDS_AREAS, "A scope is used again, and a new holder has the address of the last"},
    {"swapped-scopes", NEEDS_REFUSALS, "Two unrelated scopes have the cars that two nested ones have just used"},
    {"shared-scope", NEEDS_AREAS, "One thread leaves a scope while another stays in it"},
    {"inherited-scopes", NEEDS_AREAS, "A thread is started in an inner scope, and its maker leaves both scopes"},
    {"hidden-scopes", NEEDS_REFUSALS, "Stores are made between two scopes while immortal memory is the current area"},
    {"second-parent", NEEDS_REFUSALS, "A second thread enters an inner scope, and the first leaves the outer one"},
    {"ladder", NEEDS_AREAS, "Legal stores are made at each depth of 36 nested scopes, as the cars run out"},
    {"illegal-ladder", NEEDS_REFUSALS,
     "Illegal stores are made at each depth of 36 nested scopes, as the cars run out"},
    {"shapes", NEEDS_NOTHING, "Objects of every size and layout are stored into a field far from the header"},
    {"long-arrays", NEEDS_NOTHING, "Objects are stored, copied and cloned into every part of a long array"},
    {"long-roots", NEEDS_AREAS, "Objects are stored and copied into every part of a long array outside the heap"},
    {"overlapping-copies", NEEDS_NOTHING, "Elements are moved within an array that the collector has partly scanned"},
    {"stacks", NEEDS_NOTHING, "Only local variables, operands and a caught exception keep objects alive"},
    {"threads", NEEDS_NOTHING, "Only suspended threads keep objects alive"},
    {"finalizers", NEEDS_NOTHING, "Objects wait for their finalizers, which bring them back to life"},
    {"loads", NEEDS_NOTHING, "Objects that the collector has not reached are loaded, copied, cloned and changed"},
    {"references", NEEDS_NOTHING,
     "Objects are taken back from weak and soft references at one point of a cycle after another"},
    {"identity", NEEDS_NOTHING, "Locks, hash codes and interned strings last through a collection"},
    {"allocation", NEEDS_NOTHING, "Objects of many sizes are allocated after each step of the collector"},
    {"closing-scope", NEEDS_AREAS, "A scope with roots in it is freed at one point of marking after another"},
    {"rescue-from-static", NEEDS_NOTHING, "A thread takes a heap object from a static that is not yet scanned"},
    {"rescue-from-scope", NEEDS_AREAS,
     "A thread takes heap objects from a scope that is not yet scanned, and then empties or frees it"},
    {"ageing-holders", NEEDS_NOTHING,
     "Objects are made during one cycle and moved about in the next, and lose a reference in the third"},
    {"scattered", NEEDS_NOTHING,
     "Survivors lie among garbage, whose memory is used again after a cycle of least steps"},
    {"root-burst", NEEDS_AREAS, "Thousands of scoped objects in a row are each given a heap object"},
    {"refusal-burst", NEEDS_REFUSALS, "Hundreds of illegal stores of each sort are made in a row"},
    {"burst", NEEDS_NOTHING, "Thousands of objects in a row are moved behind the collector's back"},
    {"elders", NEEDS_ORDERED_PAGES, "Old objects are exchanged among old holders, which all share one more"},
    {0},
};

const Story *story_named(const char *name) {
    const Story *story = stories;
    while (story->name && !g_str_equal(story->name, name)) {
        story++;
    }
    return story->name ? story : NULL;
}

bool story_is_required(const Story *story, const Claims *claims) {
    if (story->need == NEEDS_ORDERED_PAGES) {
        return claims->orders_pages;
    }
    return story->need == NEEDS_NOTHING ||
           (claims->has_areas && (story->need == NEEDS_AREAS || claims->refuses_illegal_stores));
}
