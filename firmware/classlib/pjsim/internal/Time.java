package pjsim.internal;

/** The simulated clock, which starts at zero when the core is reset. */
public final class Time {
    /** The core runs at 100 MHz. */
    public static final int CYCLE_NANOS = 10;
    public static final int CYCLES_PER_MILLI = 1000000 / CYCLE_NANOS;
    private Time() {}
}
