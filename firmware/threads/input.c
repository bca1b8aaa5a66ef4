/* Standard input, for which a thread waits without stopping the others. */
#include <pj/board.h>

#include "firmware/threads/scheduler.h"

enum { POLL_MILLIS = 1 };

static word waiting_readers;

static int32_t available(void) { return pj_ncload_word(BOARD_INPUT_AVAILABLE); }

static bool others_can_go_on(void) { return scheduler_has_rival() || scheduler_alarm_count() > waiting_readers; }

/* When nothing else can happen the host waits instead, and no cycles pass. */
int32_t Java_pjsim_internal_Machine_read(void) {
    while (others_can_go_on() && available() == 0) {
        waiting_readers++;
        scheduler_suspend(THREAD_SLEEPING, scheduler_after_millis(POLL_MILLIS));
        waiting_readers--;
    }
    return pj_ncload_word(BOARD_INPUT);
}

int32_t Java_pjsim_internal_Machine_available(void) {
    int32_t count = available();
    return count < 0 ? 0 : count;
}
