/* The Java linker: a program, the class library and the firmware become one image. See docs/runtime.md. */
#ifndef TOOLCHAIN_JAVA_LINK_H
#define TOOLCHAIN_JAVA_LINK_H

#include "firmware/config.h"
#include "toolchain/classfile/world.h"
#include "toolchain/descriptors/descriptor.h"
#include "toolchain/floor_plan.h"
#include "toolchain/image.h"

#include <jansson.h>

typedef struct {
#define DECLARE_CONSTANT(name) uint32_t name;
    FIRMWARE_CONSTANTS(DECLARE_CONSTANT)
#undef DECLARE_CONSTANT
} FirmwareConstants;

typedef struct {
    const char *share;         /* the folder of shipped files */
    const char *user_firmware; /* a C file that overrides parts of the firmware, or NULL */
    const char *cache;         /* as in CRequest */
    GString *warnings;         /* likewise */
    const Collector *collector;
    const Barrier *barrier;
    FirmwareConstants constants;
} FirmwareRequest;

typedef struct {
    JavaProgram program; /* a NULL library means the shipped one */
    FirmwareRequest firmware;
    bool assertions;        /* in the program's classes, as with java -ea */
    uint32_t layout_seed;   /* unless 0, functions and methods lie in another of the orders that are as good */
    FloorPlan *survey;      /* unless NULL, gains this variant */
    const FloorPlan *plan;  /* unless NULL, is followed */
    json_t **region_report; /* unless NULL, gets the analysis behind inferred regions */
} JavaLinkRequest;

/* May run in several threads at once. */
Image *java_link(const JavaLinkRequest *request, GError **error);

/* The firmware alone, compiled for one configuration. */
Object *java_compile_firmware(const FirmwareRequest *request, GError **error);

/* One image serves any arguments: the loader copies these bytes to the symbol before it starts the core.
 * `arguments` ends with NULL. */
#define JAVA_ARGUMENTS_SYMBOL "java_arguments"
GBytes *java_encode_arguments(const char *const *arguments, GError **error);

#endif
