/* Writes a sweep as a job script for Slurm. */
#ifndef FRONTENDS_SWEEP_SLURM_H
#define FRONTENDS_SWEEP_SLURM_H

#include "frontends/common/invocation.h"

/* Submitted, the script makes each task one part of the sweep. Run with the argument "merge", it gathers them. */
bool slurm_write_script(const Invocation *invocation, unsigned tasks, GError **error);

#endif
