package pjsim.internal;

/** What the class library asks of the firmware. Every method here is written in C and runs on the core. */
public final class Machine {
    public static final int STANDARD_OUTPUT = 1;
    public static final int STANDARD_ERROR = 2;

    /** The parts of a frame that {@link #frameText} can name. */
    public static final int FRAME_CLASS = 0;
    public static final int FRAME_METHOD = 1;
    public static final int FRAME_FILE = 2;

    private Machine() {}

    /** Writes the low eight bits of the value to standard output or standard error. */
    public static native void write(int stream, int value);

    /** The next byte of standard input, or -1 at its end. */
    public static native int read();

    /** How many bytes of standard input can be read without waiting. */
    public static native int available();

    public static native void exit(int status);

    public static native long cycles();

    /** The value of --seed. */
    public static native int seed();

    /** A shallow copy of an object or array, in the current memory area. */
    public static native Object copy(Object original);

    public static native Object newArray(Class<?> elementType, int length);

    public static native boolean isSubtype(Class<?> type, Class<?> supertype);

    /** Runs the initialiser of the class, unless it has run. */
    public static native void initialize(Class<?> type);

    /** The string constant of the image that equals the text, or null. */
    public static native String findConstant(String text);

    /** Makes this thread allocate in immortal memory until the result is given to {@link #leaveImmortal}. */
    public static native int enterImmortal();

    public static native void leaveImmortal(int previous);

    /** Stores the pcs of the Java frames, innermost first, as far as they fit. Returns how many frames there are. */
    public static native int backtrace(int[] pcs);

    /** The address of a zero-terminated UTF-8 name, or 0 if it is not known. */
    public static native int frameText(int pc, int part);

    /** The source line of a frame, or -1. */
    public static native int frameLine(int pc);

    /** The unsigned byte at an address of the image. */
    public static native int loadByte(int address);

    /** An empty array of the same class as the model and in the same memory area, so that it can take its place. */
    public static native Object newArrayBeside(Object model, int length);
}
