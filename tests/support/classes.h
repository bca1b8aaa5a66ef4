/* Compiles the tests' Java once for all the processes of a run, which share the folder PJSIM_TEST_CLASSES. */
#ifndef TESTS_SUPPORT_CLASSES_H
#define TESTS_SUPPORT_CLASSES_H

/* These programs end before the JVM's optimising compiler or parallel collector would pay. */
#define QUICK_JVM(prefix) prefix "-XX:TieredStopAtLevel=1 " prefix "-XX:+UseSerialGC "

#define WITH_CLASS_LIBRARY "-cp \"$library\""

/* The folder of the classes, which must be left unchanged. `arguments` are javac's, as a shell in tests/ reads them. */
const char *compiled_classes(const char *name, const char *arguments);

/* Of the JDK on the PATH: 17, 21 and so on. */
int host_java_release(void);

#endif
