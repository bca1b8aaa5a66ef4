/* Passes what the watcher and the core report on to a library user's observer. */
#include "sim/guest/places.h"
#include "sim/machine/machine.h"
#include "sim/util/error.h"

typedef struct {
    PjsimObserver observer;
    const Image *image;
} UserObserver;

static void on_assignment(void *context, const WatchedStore *assignment) {
    const UserObserver *user = context;
    const StoreRecord *record = &assignment->record;
    CodePlace place = place_of_pc(user->image, record->site);
    RecordText holder = region_text(record->holder.region), value = region_text(record->value.region);
    RecordText actions = actions_text(record->done);
    PjsimAssignment told = {
        .cycle = record->cycle,
        .thread = record->thread,
        .file = place.file,
        .line = place.line,
        .method = place.function,
        .holder = record->holder.reference,
        .value = record->value.reference,
        .holder_region = holder.text,
        .value_region = value.text,
        .trap = signal_name(record->signal),
        .actions = actions.text,
        .cost = record->cost,
    };
    user->observer.assignment(user->observer.context, &told);
}

static void on_event(void *context, const EventRecord *event) {
    const UserObserver *user = context;
    user->observer.event(user->observer.context, event->cycle, event_name(event->kind), event->subject);
}

static void on_retire(void *context, const CpuRetire *group) {
    const UserObserver *user = context;
    user->observer.retire(user->observer.context, group->cycle, group->pc, group->size);
}

bool pjsim_observe(PjsimMachine *machine, const PjsimObserver *observer, PjsimError **error) {
    UserObserver *user = g_new(UserObserver, 1);
    *user = (UserObserver){*observer, machine->image};
    g_ptr_array_add(machine->user_observers, user);
    if (observer->retire && !cpu_observe(machine->cpu, &(CpuObserver){user, .retire = on_retire})) {
        return refuse(error, "the core has no room for another observer");
    }
    watcher_listen(machine->watcher, &(Listener){user, .wants_every_assignment = observer->assignment != NULL,
                                                 .assignment = observer->assignment ? on_assignment : NULL,
                                                 .event = observer->event ? on_event : NULL});
    return true;
}
