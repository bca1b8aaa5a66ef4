/* Sorts a sweep's rows into groups. The runs of a group differ only in their seeds, and so repeat one experiment. */
#ifndef FRONTENDS_SUMMARIZE_GROUPS_H
#define FRONTENDS_SUMMARIZE_GROUPS_H

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>

typedef struct {
    guint program, setting; /* indexes of Groups.programs and Groups.settings */
    json_t *runs;           /* an object: each row, by its seeds */
} Group;

typedef struct {
    GPtrArray *axes;     /* the Option of each that varies */
    GPtrArray *programs; /* each as it would be typed */
    GPtrArray *settings; /* for each, a GStrv with the value of each axis */
    GHashTable *setting_numbers;
    GTree *groups;  /* its keys are Group, by program and then by setting */
    guint outdated; /* rows that gave way to those of a later version of the program or of pjsim */
} Groups;

Groups *groups_of_rows(const json_t *rows);
void groups_free(Groups *groups);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Groups, groups_free)

guint group_failures(const Group *group);
/* NULL if there is none. */
const Group *group_at(const Groups *groups, guint program, guint setting);
/* Returns false if no run has these values. */
bool find_setting(const Groups *groups, const char *const *values, guint *setting);

#endif
