#include "firmware/threads/turns.h"

enum {
    LENGTH_SCALES = 9, /* --quantum is at least 2 to this power */
    SHORTEST_DELAY = 1 << 11,
    DELAY_SCALES = 20,
    SHUFFLE_TURNS = 12, /* fair to 2, 3, 4 or 6 threads */
};

static word random_state;

/* Neighbouring seeds should give unrelated schedules, and the generator must not start at 0. */
void turns_boot(void) { random_state = settings.schedule_seed * 0x9e3779b9U | 1; }

static word next_random(void) {
    random_state ^= random_state << 13;
    random_state ^= random_state >> 17;
    random_state ^= random_state << 5;
    return random_state;
}

static word up_to_twice(word least) { return least + next_random() % least; }

QueuePlace turns_place(void) {
    return turns_are_random() && next_random() & 1 ? FIRST_AMONG_EQUALS : LAST_AMONG_EQUALS;
}

void turns_shuffle(ThreadQueue *queue) {
    if (turns_are_random()) {
        queue_rotate(queue, next_random() % SHUFFLE_TURNS);
    }
}

/* Every power of two is as likely, since races come at every scale. */
word turns_length(void) {
    return turns_are_random() ? up_to_twice(settings.quantum >> (1 + next_random() % LENGTH_SCALES)) : settings.quantum;
}

/* A late start, of anything from microseconds to seconds, lets one thread run to its end even if it sleeps. */
word turns_start_delay(void) {
    return turns_are_random() && next_random() % 4 != 0 ? up_to_twice(SHORTEST_DELAY << next_random() % DELAY_SCALES)
                                                        : 0;
}
