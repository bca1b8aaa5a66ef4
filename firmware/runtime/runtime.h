/* The name under which users' natives include <pj/runtime.h>. */
#ifndef FIRMWARE_RUNTIME_RUNTIME_H
#define FIRMWARE_RUNTIME_RUNTIME_H

#include <pj/runtime.h>

#endif
