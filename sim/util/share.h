/* Finds the files that ship with pjsim: firmware, class library and workloads. */
#ifndef SIM_UTIL_SHARE_H
#define SIM_UTIL_SHARE_H

/* The path of a shipped file or folder, such as "classlib.jar". The caller frees it. */
char *share_path(const char *name);

#endif
