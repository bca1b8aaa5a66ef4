/* The inside of a Shadow, shared by the files of sim/shadow.
 *
 * Traces are numbered, and the time between one and the next is an epoch with the number of the first. Garbage stays
 * garbage, so one trace can excuse the deaths of many objects. */
#ifndef SIM_SHADOW_GRAPH_H
#define SIM_SHADOW_GRAPH_H

#include "sim/shadow/shadow.h"

/* How far back a trace of the youngest objects can go. */
enum { RECENT_EPOCHS = 16 };

typedef struct {
    uint32_t identity; /* the low half of the value's; 0 for null */
    uint32_t site;
} Edge;

typedef struct {
    Edge *edges; /* one for each word of the body; NULL while all are null */
    uint32_t edge_count;
    uint32_t born, written; /* epochs; `written` is one more than that of the last store, or 0 */
    uint32_t reached;       /* the last trace to find it, or else `born` */
    uint32_t visited;       /* the last trace to look inside it */
    bool is_handle;
    bool has_referent; /* whose edge is that of the word which leads to its record */
} Node;

typedef struct {
    GArray *written; /* ObjectIndex: the holders stored into */
    uint32_t judged; /* the last trace that looked for the objects born in it, or 0 */
} Epoch;

/* What holds objects outside the graph. Each set is learnt from probes. */
typedef struct {
    GHashTable *threads, *regions; /* addresses of the firmware's records */
    GHashTable *finalizable;       /* ObjectIndex: heap objects whose finalizer has not begun */
    ObjectIndex image_objects;     /* those from 1 up to this lie in the image */
} Roots;

struct Shadow {
    const Guest *guest;
    Identities *identities;
    ShadowJudge judge;
    GArray *nodes; /* Node, by ObjectIndex */
    Roots roots;
    bool has_lost, has_references;
    uint32_t record_word; /* of a Reference's body */

    uint32_t epoch;
    Epoch recent[RECENT_EPOCHS];
    uint32_t last_full;       /* the number of the last trace of everything */
    uint64_t next_full_cycle; /* from then on, another is cheap beside the run itself */
    uint64_t objects_traced;

    /* Of the last trace. */
    uint32_t since; /* it ignored objects born before this epoch */
    GArray *reached, *unmapped;
    ObjectIndex suspect; /* the dying object or old copy that it looked for */
    bool has_disagreed, has_met_suspect;
    Loss disagreement;
    Reached at_suspect;
};

static inline Node *node_of(const Shadow *shadow, ObjectIndex index) {
    return &g_array_index(shadow->nodes, Node, index);
}

static inline Ref reference_to(const Shadow *shadow, ObjectIndex index) {
    return known_object(shadow->identities, index)->address | (node_of(shadow, index)->is_handle ? REF_HANDLE_BIT : 0);
}

static inline Edge edge_of(const Node *node, uint32_t word) {
    return word < node->edge_count ? node->edges[word] : (Edge){0};
}

/* shadow.c */
void shadow_report(Shadow *shadow, const Loss *loss);
/* The object or old copy that a reference leads to, or 0. */
ObjectIndex shadow_meet(Shadow *shadow, Ref reference);

/* trace.c */
bool is_known_garbage(const Shadow *shadow, const Node *node);
void trace_reach(Shadow *shadow, Reached step);
/* Traces, and reports a loss unless the object or old copy is unreachable. */
void trace_before_death(Shadow *shadow, ObjectIndex dying, DeathCause cause);

/* roots.c */
void roots_init(Roots *roots, const Shadow *shadow);
void roots_clear(Roots *roots);
void roots_follow_probe(Shadow *shadow, const Probe *probe);
void roots_follow_object(Shadow *shadow, ObjectIndex sized);
/* These call trace_reach for each root. */
void roots_reach_threads(Shadow *shadow, GuestFrame running, uint32_t most_frames);
void roots_reach_others(Shadow *shadow);

#endif
