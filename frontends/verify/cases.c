#include "frontends/verify/cases.h"

#include "firmware/probe.h"

typedef struct {
    const char *word;
    const char *prose;
    const char *prose_as_holder; /* NULL if no holder is so described */
} Word;

static const Word phases[PHASE_WORDS] = {
    [PHASE_IDLE] = {.word = "idle", .prose = "Between collections"},
    [PHASE_MARKING] = {.word = "marking", .prose = "While the collector is marking"},
    [PHASE_SWEEPING] = {.word = "sweeping", .prose = "While the collector is sweeping"},
};

static const Word tasks[TASK_WORDS] = {{.word = "plain", .prose = "a plain thread"},
                                       {.word = "realtime", .prose = "a real-time thread"},
                                       {.word = "critical", .prose = "a critical task"}};

static const Word cars[CARS_WORDS] = {{.word = "own", .prose = ""},
                                      {.word = "shared", .prose = ", and scopes share a car"}};

/* Each is a pattern for the value and then the holder. */
static const Word kinds[KIND_WORDS] = {
    {.word = "field", .prose = "stores VALUE into a field of HOLDER"},
    {.word = "static", .prose = "stores VALUE into HOLDER"},
    {.word = "element", .prose = "stores VALUE into an element of HOLDER"},
    {.word = "arraycopy", .prose = "uses arraycopy to put VALUE into HOLDER"},
    {.word = "clone", .prose = "clones an object that refers to VALUE, making HOLDER"},
    {.word = "array-clone", .prose = "clones an array that refers to VALUE, making HOLDER"},
};

static const Word objects[OPERAND_WORDS] = {
    {"old", "an old heap object", "an old heap THING"},
    {"white", "a white heap object", "a white heap THING"},
    {"grey", "a grey heap object", "a grey heap THING"},
    {"black", "a black heap object", "a black heap THING"},
    {.word = "stale-grey", .prose = "a grey heap object, by a reference whose tag is stale,"},
    {.word = "stale-black", .prose = "a black heap object, by a reference whose tag is stale,"},
    {"new", "a new heap object", "a new heap THING"},
    {.word = "null", .prose = "null"},
    {.word = "constant", .prose = "a string constant"},
    {"immortal", "an immortal object", "an immortal THING that does not yet refer to the heap"},
    {"immortal-root", NULL, "an immortal THING that already refers to the heap"},
    {"scope-root", NULL, "a scoped THING that already refers to the heap"},
    {"scope", "an object of the same scope", "a scoped THING that does not yet refer to the heap"},
    {.word = "parent", .prose = "an object of the enclosing scope"},
    {.word = "grandparent", .prose = "an object of the scope two levels out"},
    {.word = "child", .prose = "an object of an inner scope"},
    {.word = "sibling", .prose = "an object of an unrelated scope that is as deep"},
    {.word = "uncle", .prose = "an object of an unrelated scope that is less deep"},
};

static const struct {
    const char *name;
    const Word *words;
    unsigned size;
} axes[AXIS_COUNT] = {
    {"phase", phases, PHASE_WORDS},     {"task", tasks, TASK_WORDS}, {"cars", cars, CARS_WORDS},
    {"holder", objects, OPERAND_WORDS}, {"kind", kinds, KIND_WORDS}, {"value", objects, OPERAND_WORDS},
};

const char *axis_name(Axis axis) { return axes[axis].name; }

unsigned axis_size(Axis axis) { return axes[axis].size; }

const char *axis_word(Axis axis, unsigned number) { return axes[axis].words[number].word; }

bool axis_read_word(Axis axis, const char *word, uint8_t *number) {
    for (unsigned i = 0; i < axis_size(axis); i++) {
        if (g_str_equal(axis_word(axis, i), word)) {
            *number = i;
            return true;
        }
    }
    return false;
}

Case case_numbered(unsigned number) {
    Case each;
    for (Axis axis = AXIS_COUNT; axis-- > 0; number /= axis_size(axis)) {
        each.on[axis] = number % axis_size(axis);
    }
    return each;
}

unsigned case_number(Case each) {
    unsigned number = 0;
    for (Axis axis = 0; axis < AXIS_COUNT; axis++) {
        number = number * axis_size(axis) + each.on[axis];
    }
    return number;
}

bool case_is_legal(Case each) {
    unsigned value = each.on[AXIS_VALUE];
    if (operand_is_in_heap(value)) {
        return each.on[AXIS_TASK] != BY_CRITICAL_TASK;
    }
    return !operand_is_in_scope(value) || (operand_is_in_scope(each.on[AXIS_HOLDER]) && value <= OPERAND_GRANDPARENT);
}

static bool setting_exists(Case each, const Claims *claims) {
    unsigned phase = each.on[AXIS_PHASE];
    if ((phase == PHASE_MARKING && !claims->marks) || (phase == PHASE_SWEEPING && !claims->sweeps)) {
        return false;
    }
    if (!claims->has_areas) {
        return each.on[AXIS_TASK] == BY_PLAIN_THREAD && each.on[AXIS_CARS] == CARS_OWN;
    }
    return each.on[AXIS_CARS] == CARS_SHARED || claims->has_spare_cars;
}

static bool heap_object_exists(Case each, unsigned object, const Claims *claims) {
    if (each.on[AXIS_TASK] == BY_CRITICAL_TASK && !claims->critical_tasks_read_heap) {
        return false;
    }
    if (object == OPERAND_STALE_GREY || object == OPERAND_STALE_BLACK) {
        return each.on[AXIS_PHASE] == PHASE_MARKING && claims->has_stale_tags;
    }
    return object == OPERAND_NEW || (object == OPERAND_OLD) != (each.on[AXIS_PHASE] == PHASE_MARKING);
}

static bool holder_exists(Case each, const Claims *claims) {
    unsigned holder = each.on[AXIS_HOLDER], kind = each.on[AXIS_KIND];
    bool is_clone = kind == KIND_CLONE || kind == KIND_ARRAY_CLONE;
    if (!objects[holder].prose_as_holder) {
        return false;
    }
    if (kind == KIND_STATIC) {
        return holder == OPERAND_IMMORTAL || holder == OPERAND_IMMORTAL_ROOT;
    }
    if (operand_is_in_heap(holder)) {
        bool may_allocate = each.on[AXIS_TASK] != BY_CRITICAL_TASK;
        return heap_object_exists(each, holder, claims) && (!is_clone || (holder == OPERAND_NEW && may_allocate));
    }
    return claims->has_areas && (!is_clone || holder == OPERAND_IMMORTAL || holder == OPERAND_SCOPE);
}

/* To a holder outside the scopes they are all alike, so two stand for them: the first and one further in. */
static bool value_exists(Case each, const Claims *claims) {
    unsigned value = each.on[AXIS_VALUE];
    if (operand_is_in_heap(value)) {
        return heap_object_exists(each, value, claims);
    }
    if (!objects[value].prose || (value >= OPERAND_IMMORTAL && !claims->has_areas)) {
        return false;
    }
    return !operand_is_in_scope(value) || operand_is_in_scope(each.on[AXIS_HOLDER]) || value == OPERAND_SCOPE ||
           value == OPERAND_GRANDPARENT;
}

bool case_is_required(Case each, const Claims *claims) {
    return setting_exists(each, claims) && holder_exists(each, claims) && value_exists(each, claims) &&
           (claims->refuses_illegal_stores || case_is_legal(each));
}

char *case_in_words(Case each, const Claims *claims) {
    unsigned kind = each.on[AXIS_KIND], holder = each.on[AXIS_HOLDER], value = each.on[AXIS_VALUE];
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s%s, %s %s", phases[each.on[AXIS_PHASE]].prose,
                    claims->has_spare_cars ? cars[each.on[AXIS_CARS]].prose : "", tasks[each.on[AXIS_TASK]].prose,
                    kinds[kind].prose);
    bool scopes_are_alike = operand_is_in_scope(value) && !operand_is_in_scope(holder);
    g_string_replace(text, "VALUE", scopes_are_alike ? "a scoped object" : objects[value].prose, 1);
    g_string_replace(text, "HOLDER", objects[holder].prose_as_holder, 1);
    if (kind == KIND_STATIC) {
        g_string_replace(text, "an immortal THING", "a static", 1);
    }
    g_string_replace(text, "THING", kind == KIND_FIELD || kind == KIND_CLONE ? "object" : "array", 1);
    g_string_replace(text, ",,", ",", 1);
    return g_string_free(text, false);
}
