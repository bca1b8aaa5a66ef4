/* Carries options into the firmware and the core, and into and out of images. */
#ifndef SIM_LOAD_SETTINGS_H
#define SIM_LOAD_SETTINGS_H

#include "cpu/cpu.h"
#include "firmware/config.h"
#include "sim/options/config.h"
#include "toolchain/java/link.h"

/* Picks --car-size unless it was given, and refuses one that cannot hold the heap. */
bool settle_car_size(PjsimConfig *config, GError **error);

FirmwareConstants firmware_constants(const PjsimConfig *config);
/* Writes the run-time settings into an image, if it has the firmware. */
void write_settings(const PjsimConfig *config, Image *image);
ConfigOverride gc_config_override(const PjsimConfig *config, TaskKind kind);

bool uses_barrier_unit(const PjsimConfig *config);
CpuConfig core_config(const PjsimConfig *config);

void store_config_in_image(const PjsimConfig *config, Image *image);
/* Takes on an image's options. A link option that was given another value is refused; a setting is kept. */
bool adopt_config_of_image(PjsimConfig *config, const Image *image, GError **error);

/* For a program that takes no options into its firmware: names those that were given in vain. */
void warn_of_firmware_options(const PjsimConfig *config, const char *why_unused, GString *warnings);
/* For a flat image that is being linked: names the options that running it will need. */
void warn_of_hardware_options(const PjsimConfig *config, GString *warnings);

#endif
