/* Which region holds each page of each car, at the moments of a run that show most. */
#ifndef FRONTENDS_REPORT_CAR_MAP_H
#define FRONTENDS_REPORT_CAR_MAP_H

#include <jansson.h>

#include "sim/observe/watcher.h"

typedef struct CarMaps CarMaps;

CarMaps *car_maps_new(const Guest *guest, Watcher *watcher, const PjsimConfig *config);
void car_maps_free(CarMaps *maps);
/* JSON's null for a program whose memory is not laid out in cars. */
json_t *car_maps_finish(CarMaps *maps);

#endif
