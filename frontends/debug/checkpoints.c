#include "frontends/debug/checkpoints.h"

/* Each holds all the memory in use. */
enum { MOST_CHECKPOINTS = 24 };

static const Checkpoint *at(const Checkpoints *checkpoints, guint index) {
    return &g_array_index(checkpoints, Checkpoint, index);
}

static void checkpoint_clear(void *item) {
    Checkpoint *checkpoint = item;
    board_snapshot_free(checkpoint->board);
    watcher_state_free(checkpoint->watcher);
}

Checkpoints *checkpoints_new(void) {
    GArray *checkpoints = g_array_new(false, false, sizeof(Checkpoint));
    g_array_set_clear_func(checkpoints, checkpoint_clear);
    return checkpoints;
}

/* Drops the one that leaves the smallest gap for its distance from the present. */
static void thin_out(Checkpoints *checkpoints, Moment now) {
    guint best = 1;
    double least = G_MAXDOUBLE;
    for (guint i = 1; i + 1 < checkpoints->len; i++) {
        Moment moment = at(checkpoints, i)->moment,
               gap = at(checkpoints, i + 1)->moment - at(checkpoints, i - 1)->moment;
        double loss = (double)gap / (double)(MAX(moment, now) - MIN(moment, now) + CHECKPOINT_INTERVAL);
        if (moment != now && loss < least) {
            least = loss;
            best = i;
        }
    }
    g_array_remove_index(checkpoints, best);
}

bool checkpoints_add(Checkpoints *checkpoints, const PjsimMachine *machine) {
    Checkpoint added = {moment_of(machine->cpu), cpu_cycle(machine->cpu), board_snapshot(machine->board), NULL};
    if (!added.board) {
        return false;
    }
    added.watcher = watcher_save(machine->watcher);
    guint place = checkpoints->len;
    while (place > 0 && at(checkpoints, place - 1)->moment > added.moment) {
        place--;
    }
    g_array_insert_val(checkpoints, place, added);
    if (checkpoints->len > MOST_CHECKPOINTS) {
        thin_out(checkpoints, added.moment);
    }
    return true;
}

void checkpoint_restore(const Checkpoint *checkpoint, PjsimMachine *machine) {
    board_restore(machine->board, checkpoint->board);
    watcher_restore(machine->watcher, checkpoint->watcher);
}

const Checkpoint *checkpoint_last(const Checkpoints *checkpoints) { return at(checkpoints, checkpoints->len - 1); }

const Checkpoint *checkpoint_before(const Checkpoints *checkpoints, Moment moment) {
    const Checkpoint *found = checkpoint_last(checkpoints);
    while (found > at(checkpoints, 0) && found->moment >= moment) {
        found--;
    }
    return found;
}

const Checkpoint *checkpoint_before_cycle(const Checkpoints *checkpoints, uint64_t cycle) {
    const Checkpoint *found = checkpoint_last(checkpoints);
    while (found > at(checkpoints, 0) && found->cycle >= cycle) {
        found--;
    }
    return found;
}
