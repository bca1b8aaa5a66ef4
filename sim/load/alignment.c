#include "sim/load/alignment.h"

#include "sim/load/program.h"

FloorPlan *program_floor_plan(const PjsimProgram *program, const PjsimConfig *config, GError **error) {
    g_autoptr(FloorPlan) plan = floor_plan_new(config->profile);
    g_auto(GStrv) barriers = g_strsplit(config->align_with, ",", -1);
    for (char **barrier = barriers; *barrier; barrier++) {
        g_autoptr(PjsimConfig) variant = pjsim_config_copy(config);
        g_clear_pointer(&variant->align_with, g_free);
        variant->layout_seed = 0;
        variant->floor_plan = NULL;
        variant->survey = plan;
        if (!pjsim_config_set(variant, "barrier", g_strstrip(*barrier), error)) {
            g_prefix_error(error, "--align-with takes a list of values for ");
            return NULL;
        }
        g_autoptr(Image) image = program_image(program, variant, NULL, error);
        if (!image) {
            return NULL;
        }
    }
    return g_steal_pointer(&plan);
}
