package pjsim;

/**
 * Marks the part of a program that is to be measured. The statistics then hold that part apart, and
 * {@code --trace-marked} limits traces to it. Several parts add up. On another JVM these methods do nothing.
 */
public final class Measure {
    private Measure() {}

    /** Starts a marked part. The simulator watches for the call, which is all that it costs. */
    public static void begin() {}

    /** Ends the marked part, if there is one. */
    public static void end() {}
}
