/* Limits on Java input, far above what real programs need. docs/java.md lists them. */
#ifndef TOOLCHAIN_CLASSFILE_LIMITS_H
#define TOOLCHAIN_CLASSFILE_LIMITS_H

enum { JAVA_NEWEST_RELEASE = 25 };

enum {
    MEBIBYTE = 1 << 20,
    JAVA_FILE_LIMIT = 16 * MEBIBYTE,     /* a source file, class file or manifest, inflated */
    JAVA_READ_LIMIT = 128 * MEBIBYTE,    /* all such files of one program */
    JAVA_JAR_LIMIT = 256 * MEBIBYTE,     /* a JAR on disk */
    JAVA_RESOURCE_LIMIT = 32 * MEBIBYTE, /* all the resources in an image */
    JAVA_MEMORY_LIMIT = 512 * MEBIBYTE,  /* parsed classes and decoded code */
    JAVA_SEARCH_LIMIT = 100000,          /* files in a folder that is searched for classes or sources */
    JAVA_DEPTH_LIMIT = 256,              /* levels of inheritance */
    JAVA_INTERFACE_LIMIT = 1024,         /* interfaces of one class, inherited ones included */
    JAVA_INSTRUCTION_LIMIT = 250000,     /* of one method, its subroutines inlined */
    JAVA_STATE_LIMIT = 32 * MEBIBYTE,    /* a method's instructions times its words of locals and stack */
    JAVA_VERIFY_LIMIT = 256 * MEBIBYTE,  /* steps to verify one method */
};

#endif
