/* The host's standard input, as a simulated program sees it. Nothing else may read it. */
#ifndef FRONTENDS_COMMON_STANDARD_INPUT_H
#define FRONTENDS_COMMON_STANDARD_INPUT_H

/* The next byte; -1 at the end, after an error, or when a signal cuts the wait short. */
int standard_input_read(void);

/* As pjsim_set_input_available asks. For a file it is all that remains, so that runs are the same. */
int standard_input_available(void);

#endif
