#include "sim/load/settings.h"

#include <string.h>

#include "firmware/map.h"
#include "sim/load/combination.h"
#include "sim/load/patch.h"
#include "sim/options/numbers.h"
#include "sim/options/plugins.h"
#include "sim/util/error.h"

static uint32_t car_map(const PjsimConfig *config) { return option_number(option_named("map"), config); }

static uint32_t car_merge(const PjsimConfig *config) {
    return g_bit_nth_msf(config->car_size, -1) - map_smallest_car_shift(car_map(config));
}

bool settle_car_size(PjsimConfig *config, GError **error) {
    uint32_t map = car_map(config), least_merge = 0;
    while (least_merge < CAR_MERGE_MAX && map_heap_capacity(least_merge) < config->heap) {
        least_merge++;
    }
    uint32_t least = map_car_bytes(map, least_merge), most = map_car_bytes(map, CAR_MERGE_MAX);
    if (!config_given(config, "car-size")) {
        return pjsim_config_set(config, "car-size", exact_size(least).text, error);
    }
    if (config->car_size < least || config->car_size > most) {
        return refuse(error,
                      "--car-size %s does not suit this map and a heap of %s: link with this --heap, and a --car-size "
                      "of %s%s%s or none",
                      exact_size(config->car_size).text, exact_size(config->heap).text, exact_size(least).text,
                      least < most ? " to " : "", least < most ? exact_size(most).text : "");
    }
    return true;
}

FirmwareConstants firmware_constants(const PjsimConfig *config) {
    FirmwareConstants constants;
    /* Each constant but one is the option of the same name. */
#define X(name) constants.name = option_named(#name) ? option_number(option_named(#name), config) : 0;
    FIRMWARE_CONSTANTS(X)
#undef X
    constants.car_merge = car_merge(config);
    return constants;
}

static void override(ConfigOverride *bits, uint32_t mask, uint32_t value) {
    bits->mask |= mask;
    bits->value = (bits->value & ~mask) | value;
}

ConfigOverride gc_config_override(const PjsimConfig *config, TaskKind kind) {
    ConfigOverride bits = {0};
    const Option *vector = option_named(kind == TASK_CRITICAL ? "critical-wb-vector" : "wb-vector");
    if (option_given(vector, config)) {
        override(&bits, vector->most, option_number(vector, config));
    }
    if (config_given(config, "wb-drop")) {
        override(&bits, 1U << config->wb_drop, 0);
    }
    if (config_given(config, "car-mask")) {
        override(&bits, gc_config(0, option_named("car-mask")->most, 0), gc_config(0, config->car_mask, 0));
    }
    if (config_given(config, "space-mask")) {
        override(&bits, gc_config(option_named("space-mask")->most, 0, 0), gc_config(config->space_mask, 0, 0));
    }
    return bits;
}

void write_settings(const PjsimConfig *config, Image *image) {
    union {
        Settings settings;
        uint32_t words[sizeof(Settings) / sizeof(uint32_t)];
    } block = {.settings = SETTINGS_DEFAULTS};
    block.settings.heap_bytes = config->heap;
    block.settings.collect_every = config->collect_every;
    block.settings.nursery_bytes = config->nursery;
    block.settings.seed = config->seed;
    block.settings.schedule_seed = config->schedule_seed;
    block.settings.quantum = config->quantum;
    block.settings.gc_config[TASK_ORDINARY] = gc_config_override(config, TASK_ORDINARY);
    block.settings.gc_config[TASK_CRITICAL] = gc_config_override(config, TASK_CRITICAL);
    for (size_t i = 0; i < G_N_ELEMENTS(block.words); i++) {
        block.words[i] = GUINT32_TO_BE(block.words[i]);
    }
    const ImageSymbol *symbol = image_find_symbol(image, "settings");
    if (symbol && image_find_symbol(image, "java_code")) {
        patch_image(image, symbol->address, &block, MIN(sizeof block, symbol->size));
    }
}

bool uses_barrier_unit(const PjsimConfig *config) { return barrier_uses_unit(config->barrier); }

CpuConfig core_config(const PjsimConfig *config) {
    CpuConfig core = cpu_default_config();
    core.unit = config->barrier->unit == UNIT_SPLIT ? GCUNIT_SPLIT : GCUNIT_CHIP;
    core.cars = config->cars == MAP_PAPER ? GCUNIT_CARS_PAPER : GCUNIT_CARS_CHIP;
    /* A variant that leaves the unit off must not pay for its header reads. */
    core.header_tags = config->tags == TAGS_HEADER && uses_barrier_unit(config);
    core.timing.latency_first = config->memory_latency.first;
    core.timing.latency_next = config->memory_latency.second;
    core.timing.icache_bytes = config->icache;
    core.timing.dcache_bytes = config->dcache;
    core.timing.folding = config->folding;
    core.timing.reuse_timing = config->reuse_timing;
    core.timing.low_watermark = config->watermarks.first;
    core.timing.high_watermark = config->watermarks.second;
    return core;
}

static bool is_stored(const Option *option) { return option->group & (OPTIONS_LINK | OPTIONS_SETTINGS); }

void store_config_in_image(const PjsimConfig *config, Image *image) {
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *text = is_stored(option) ? option_text(option, config) : NULL;
        if (text) {
            image_set_metadata(image, option->name, text);
        }
    }
}

/* Of the options that an image stores, those that core_config reads as well. */
static const char *const hardware_options[] = {"barrier", "cars", "tags", NULL};

void warn_of_firmware_options(const PjsimConfig *config, const char *why_unused, GString *warnings) {
    for (const Option *option = option_table; option->name; option++) {
        if (is_stored(option) && option_given(option, config) && !g_strv_contains(hardware_options, option->name)) {
            g_string_append_printf(warnings, "pjsim: warning: --%s has no effect here: %s\n", option->name, why_unused);
        }
    }
}

void warn_of_hardware_options(const PjsimConfig *config, GString *warnings) {
    g_autoptr(PjsimConfig) usual = pjsim_config_new();
    g_autoptr(GString) needed = g_string_new(NULL);
    for (const char *const *name = hardware_options; *name; name++) {
        const Option *option = option_named(*name);
        g_autofree char *value = option_text(option, config);
        g_autofree char *usual_value = option_text(option, usual);
        if (!g_str_equal(value, usual_value)) {
            g_string_append_printf(needed, " --%s %s", *name, value);
        }
    }
    if (needed->len) {
        g_string_append_printf(warnings, "pjsim: note: a flat image keeps no options, so run it with --raw%s\n",
                               needed->str);
    }
}

static bool adopt_option(PjsimConfig *config, const Option *option, const char *stored, GError **error) {
    if (!option_given(option, config)) {
        return !stored || option_set(option, config, stored, error);
    }
    g_autofree char *given = option_text(option, config);
    if (option->group == OPTIONS_LINK && g_strcmp0(given, stored) != 0) {
        return refuse(error, "it was linked with --%s %s; link the program again to use --%s %s", option->name,
                      stored ? stored : "unset", option->name, given);
    }
    return true;
}

/* An image from before there were descriptors has the shipped collector that its --regions implies. */
static const Collector *collector_of_image(const Image *image, GError **error) {
    GBytes *descriptors = image_section(image, DESCRIPTORS_SECTION);
    const char *name = image_metadata(image, "collector");
    if (descriptors && name) {
        return descriptors_decode(name, descriptors, error);
    }
    g_autoptr(PjsimConfig) then = pjsim_config_new();
    const char *regions = image_metadata(image, "regions");
    bool is_known = (!regions || pjsim_config_set(then, "regions", regions, error)) && settle_collector(then, error);
    return is_known ? collector_ref(then->collector) : NULL;
}

static bool adopt_collector(PjsimConfig *config, const Image *image, GError **error) {
    g_autoptr(ConstCollector) collector = collector_of_image(image, error);
    if (!collector || (config_given(config, "collector") &&
                       !adopt_option(config, option_named("collector"), collector->name, error))) {
        return false;
    }
    config_use_collector(config, collector);
    return true;
}

bool adopt_config_of_image(PjsimConfig *config, const Image *image, GError **error) {
    if (!image_metadata(image, "barrier")) {
        return true;
    }
    const ImageSymbol *settings = image_find_symbol(image, "settings");
    if (config->collect_every && settings && settings->size <= offsetof(Settings, collect_every)) {
        return refuse(error, "it is older than --collect-every; link the program again");
    }
    if (!adopt_collector(config, image, error)) {
        return false;
    }
    for (const Option *option = option_table; option->name; option++) {
        if (is_stored(option) && option->kind != OPTION_COLLECTOR &&
            !adopt_option(config, option, image_metadata(image, option->name), error)) {
            return false;
        }
    }
    return settle_collector(config, error) && settle_car_size(config, error);
}
