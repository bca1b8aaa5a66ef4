/* Reports that no thread can ever run again. */
#ifndef FIRMWARE_THREADS_DEADLOCK_H
#define FIRMWARE_THREADS_DEADLOCK_H

/* Says on the error stream what each thread waits for, and where. Ends the run with status 1. */
_Noreturn void report_deadlock(void);

#endif
