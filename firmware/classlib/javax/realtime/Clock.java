package javax.realtime;

import pjsim.internal.Machine;

/** The one clock: the core's cycle counter. */
public class Clock {
    private static final Clock INSTANCE = new Clock();

    private Clock() {}
    public static Clock getRealtimeClock() { return INSTANCE; }
    public RelativeTime getResolution() { return RelativeTime.ofCycles(1); }
    public RelativeTime getEpochOffset() { return new RelativeTime(); }
    public AbsoluteTime getTime() { return getTime(new AbsoluteTime()); }

    public AbsoluteTime getTime(AbsoluteTime into) {
        if (into != null) {
            into.setCycles(Machine.cycles());
        }
        return into;
    }
}
