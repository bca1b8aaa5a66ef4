/* Compiles the Java programs of the region tests, once. */
#ifndef TESTS_REGIONS_PROGRAMS_H
#define TESTS_REGIONS_PROGRAMS_H

/* The folder of their classes. */
const char *region_classes(void);

#endif
