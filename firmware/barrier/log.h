/* The firmware's half of the logging unit. Under any other barrier these cost nothing. */
#ifndef FIRMWARE_BARRIER_LOG_H
#define FIRMWARE_BARRIER_LOG_H

#include "firmware/memory/cars.h"

PJ_INLINE bool barrier_logs(void) { return config_barrier == BARRIER_LOGGING; }

void barrier_log_boot(void);

/* A critical task may store no heap reference, so while one runs the unit must trap and not log. */
void barrier_log_allow(bool allowed);

/* Does the work that the log holds. Call before the collector works, and before memory that it may name is freed. */
void barrier_log_drain(void);

/* Call when a scope has its car and its parent. */
void barrier_log_scope_opened(const Region *scope);

/* Lets stores between this scope and those around it pass without a trap. The unit knows one such nest at a time. */
void barrier_log_trust_nest(const Region *scope);

#endif
