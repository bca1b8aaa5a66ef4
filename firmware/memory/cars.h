/* The name under which users' handlers include firmware/cars.h. */
#ifndef FIRMWARE_MEMORY_CARS_H
#define FIRMWARE_MEMORY_CARS_H

#include "firmware/cars.h"

#endif
