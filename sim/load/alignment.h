/* --align-with: links a program under several barriers, to learn what room each needs. */
#ifndef SIM_LOAD_ALIGNMENT_H
#define SIM_LOAD_ALIGNMENT_H

#include "sim/options/config.h"
#include "toolchain/floor_plan.h"

/* For a Java program and a configuration that has --align-with. The plan serves every layout seed. */
FloorPlan *program_floor_plan(const PjsimProgram *program, const PjsimConfig *config, GError **error);

#endif
