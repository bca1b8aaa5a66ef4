/* Standard input, kept so that several runs read the same bytes. It is read only as far as some run asks, so that a
 * program that reads none never waits for it. */
#ifndef FRONTENDS_COMMON_SHARED_INPUT_H
#define FRONTENDS_COMMON_SHARED_INPUT_H

#include <glib.h>

typedef struct SharedInput SharedInput;

SharedInput *shared_input_new(void);
/* With these bytes in place of standard input; none if NULL. */
SharedInput *shared_input_of(GBytes *bytes);
void shared_input_free(SharedInput *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SharedInput, shared_input_free)

/* The byte at *position, which then moves on; -1 at the end, or after Ctrl-C. Any thread may call it. */
int shared_input_read(SharedInput *input, size_t *position);
/* The same, but -1 where it would have to read more. */
int shared_input_reread(SharedInput *input, size_t *position);

/* For pjsim_set_input_available. Every run must get the same answer, so it is all that remains of a file, and of
 * anything else 1, once there is a byte. */
int shared_input_available(SharedInput *input, size_t position);
/* How many bytes shared_input_reread has left. */
size_t shared_input_kept(SharedInput *input, size_t position);

#endif
