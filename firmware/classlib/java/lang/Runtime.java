package java.lang;

import pjsim.internal.Machine;

/** The heap and the processor. */
public class Runtime {
    private static final Runtime INSTANCE = new Runtime();
    private Runtime() {}
    public static Runtime getRuntime() { return INSTANCE; }
    public int availableProcessors() { return 1; }
    public native long freeMemory();
    public native long totalMemory();
    public native long maxMemory();
    public native void gc();
    public void runFinalization() { System.runFinalization(); }
    public void exit(int status) { Machine.exit(status); }
    public void halt(int status) { Machine.exit(status); }
}
