package javax.realtime;

/** What the scheduler needs to know of a thread. */
public abstract class SchedulingParameters {
    public SchedulingParameters() {}
}
