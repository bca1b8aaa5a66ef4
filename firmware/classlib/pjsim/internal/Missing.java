package pjsim.internal;

/**
 * Notes what the program asks for and the image lacks, so that the host can report it. The linker puts calls of the
 * pjsim$ methods in place of the instructions that name something missing.
 */
public final class Missing {
    /* JavaUnlinkedKind in toolchain/classfile/unlinked.h. */
    public static final int CLASS = 1;
    public static final int MEMBERS = 2;
    public static final int RESOURCE = 3;

    private Missing() {}
    private static native void note(int key, boolean isPlace);

    public static void noteName(int kind, String name) {
        int key = 0x811c9dc5 + kind;
        for (int i = 0; i < name.length(); i++) {
            key = (key ^ name.charAt(i)) * 0x01000193;
        }
        note(key == 0 ? 1 : key, false);
    }

    static Error pjsim$noClass(int key, String name) {
        note(key, true);
        Error error = new NoClassDefFoundError(name);
        error.initCause(new ClassNotFoundException(name.replace('/', '.')));
        return error;
    }

    static Error pjsim$noField(int key, String name) {
        note(key, true);
        return new NoSuchFieldError(name);
    }

    static Error pjsim$noMethod(int key, String name) {
        note(key, true);
        return new NoSuchMethodError(name);
    }

    static Error pjsim$noNative(int key, String name) {
        note(key, true);
        return new UnsatisfiedLinkError(name);
    }

    static Error pjsim$badCode(int key, String cause) {
        note(key, true);
        return new VerifyError(cause);
    }

    static Object pjsim$cast(Object object, int key, String name) {
        if (object != null) {
            throw pjsim$noClass(key, name);
        }
        return null;
    }

    static boolean pjsim$isInstance(Object object, int key, String name) {
        return pjsim$cast(object, key, name) != null;
    }
}
