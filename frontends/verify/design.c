#include "frontends/verify/design.h"

#include "firmware/map.h"
#include "frontends/sweep/shell.h"
#include "sim/load/combination.h"
#include "sim/load/settings.h"
#include "sim/options/options.h"
#include "sim/util/error.h"

/* A round's family of six, and the one that a critical task starts in. */
enum { SCOPES_OF_A_ROUND = 7 };

bool design_settle(PjsimConfig *config, Claims *claims, GError **error) {
    if (!pjsim_config_set(config, "check-deep", "yes", error)) {
        return false;
    }
    g_autoptr(PjsimConfig) settled = pjsim_config_copy(config);
    if (!settle_car_size(settled, error) || !settle_collector(settled, error)) {
        return false;
    }
    const Collector *collector = settled->collector;
    if (collector->infers_regions) {
        return refuse(error,
                      "inferred regions have no collector and no barrier to verify. They are worked out for each "
                      "program, so confirm them with 'pjsim run --check'");
    }
    bool marks = settled->barrier->invariant != INVARIANT_NONE;
    *claims = (Claims){
        .has_areas = collector->has_memory_areas,
        .marks = marks,
        .sweeps = marks && collector->sweeps_in_increments,
        .takes_snapshot = settled->barrier->invariant == INVARIANT_WEAK,
        .has_colours = collector->has_colours,
        .orders_pages = collector->orders_pages,
        .has_stale_tags = marks && collector->swaps_tags && settled->tags == TAGS_REFERENCE,
        .refuses_illegal_stores = settled->barrier->checks_regions,
        .critical_tasks_read_heap = settled->critical == CRITICAL_WRITE,
        .has_spare_cars = map_car_count(firmware_constants(settled).car_merge) > FIRST_SCOPE_CAR + SCOPES_OF_A_ROUND,
    };
    return true;
}

void design_append_options(GString *line, const PjsimConfig *config) {
    for (const Option *option = option_table; option->name; option++) {
        if (!(option->group & OPTIONS_EXPERIMENT) || !option_given(option, config)) {
            continue;
        }
        bool is_flag = option->kind == OPTION_FLAG;
        g_autofree char *value = option_text(option, config);
        g_string_append_printf(line, " --%s%s", is_flag && !option_number(option, config) ? "no-" : "", option->name);
        if (!is_flag) {
            shell_append_word(line, value);
        }
    }
}
