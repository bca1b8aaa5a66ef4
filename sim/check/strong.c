/* The strong invariant: no black object refers to a white one. A barrier keeps it by greying the value, as Dijkstra's
 * does, or by greying the holder again, as Steele's does. The watcher counts either as ACTION_GREY. */
#include "sim/check/invariant.h"

static bool hides_white_object(G_GNUC_UNUSED const Guest *guest, const WatchedStore *store) {
    return store->record.needed & ACTION_GREY && store->record.holder.region == REGION_HEAP;
}

const InvariantRule strong_invariant = {
    .owed = ACTION_GREY | ACTION_ROOT,
    .ends_marking = true,
    .untested = "greying was never tested: no white object was stored in a black one",
    .tests = hides_white_object,
};
