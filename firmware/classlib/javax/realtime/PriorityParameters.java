package javax.realtime;

/** A fixed priority. A thread reads it when it starts, or is given these parameters. */
public class PriorityParameters extends SchedulingParameters {
    private int priority;

    public PriorityParameters(int priority) { this.priority = priority; }
    public int getPriority() { return priority; }
    public void setPriority(int priority) { this.priority = priority; }
    public String toString() { return Integer.toString(priority); }
}
