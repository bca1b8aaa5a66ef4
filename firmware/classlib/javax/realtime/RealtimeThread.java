package javax.realtime;

import pjsim.internal.Machine;
import pjsim.internal.Scopes;
import pjsim.internal.Time;

/** A thread that runs until it waits or one of higher priority is ready, and whose jobs may have deadlines. */
public class RealtimeThread extends Thread {
    /** As firmware/probe.h numbers a thread's flags. */
    static final int REALTIME = 2;
    static final int CRITICAL = 4;

    private SchedulingParameters scheduling;
    private ReleaseParameters release;
    private final MemoryParameters memory;
    private final MemoryArea area;
    private final ProcessingGroupParameters group;
    private long releaseCycle;

    public RealtimeThread() { this(null); }
    public RealtimeThread(SchedulingParameters scheduling) { this(scheduling, null); }

    public RealtimeThread(SchedulingParameters scheduling, ReleaseParameters release) {
        this(scheduling, release, null, null, null, null);
    }

    public RealtimeThread(SchedulingParameters scheduling, ReleaseParameters release, MemoryParameters memory,
                          MemoryArea area, ProcessingGroupParameters group, Runnable logic) {
        super(logic);
        this.release = release;
        this.memory = memory;
        this.area = area;
        this.group = group;
        applyScheduling(scheduling);
    }

    /** Priorities of plain threads are accepted too, since programs written for other systems use them. */
    private void applyScheduling(SchedulingParameters scheduling) {
        int priority = scheduling instanceof PriorityParameters ? ((PriorityParameters)scheduling).getPriority()
                                                                : PriorityScheduler.NORM_PRIORITY;
        if (priority < MIN_PRIORITY || priority > PriorityScheduler.MAX_PRIORITY) {
            throw new IllegalArgumentException("the priority " + priority + " is not from " + MIN_PRIORITY + " to " +
                                               PriorityScheduler.MAX_PRIORITY);
        }
        this.scheduling = scheduling;
        pjsim$setPriority(priority);
    }

    int kind() { return REALTIME; }

    public void start() {
        if (!isAlive()) {
            if (scheduling != null) {
                applyScheduling(scheduling);
            }
            long now = Machine.cycles();
            HighResolutionTime start =
                release instanceof PeriodicParameters ? ((PeriodicParameters)release).getStart() : null;
            releaseCycle = start == null ? now : Math.max(now, start.dueCycle(now));
        }
        MemoryArea.check(pjsim$start(area, kind()));
    }

    protected final void pjsim$run() {
        awaitRelease(releaseCycle);
        run();
        endJob();
    }

    /** Returns false if the job missed its deadline and no handler was told. */
    private boolean endJob() {
        RelativeTime deadline = release == null ? null : release.getDeadline();
        boolean missed = deadline != null && Machine.cycles() > deadline.dueCycle(releaseCycle);
        finishJob(missed);
        if (missed && release.getDeadlineMissHandler() != null) {
            release.getDeadlineMissHandler().run();
            return true;
        }
        return !missed;
    }

    /** Ends this job and waits for the next release. Returns false if the job missed its deadline. */
    public static boolean waitForNextPeriod() {
        RealtimeThread thread = currentRealtimeThread();
        if (!(thread.release instanceof PeriodicParameters)) {
            throw new IllegalThreadStateException("the thread is not periodic");
        }
        boolean met = thread.endJob();
        thread.releaseCycle = ((PeriodicParameters)thread.release).getPeriod().dueCycle(thread.releaseCycle);
        awaitRelease(thread.releaseCycle);
        return met;
    }

    public static RealtimeThread currentRealtimeThread() { return (RealtimeThread)currentThread(); }

    public static void sleep(HighResolutionTime time) throws InterruptedException {
        long now = Machine.cycles();
        HighResolutionTime.required(time);
        long cycles = Math.max(time.dueCycle(now) - now, 0);
        sleep(cycles / Time.CYCLES_PER_MILLI, (int)(cycles % Time.CYCLES_PER_MILLI) * Time.CYCLE_NANOS);
    }

    public static void sleep(Clock clock, HighResolutionTime time) throws InterruptedException { sleep(time); }

    public static MemoryArea getCurrentMemoryArea() { return MemoryArea.of(Scopes.regionOnStack(0)); }

    /** The heap under a thread that has entered nothing counts as one. */
    public static int getMemoryAreaStackDepth() { return Math.max(Scopes.stackDepth(), 1); }

    /** Index 0 is the outermost. */
    public static MemoryArea getOuterMemoryArea(int index) {
        int depth = getMemoryAreaStackDepth();
        return index < 0 || index >= depth ? null : MemoryArea.of(Scopes.regionOnStack(depth - 1 - index));
    }

    public MemoryArea getMemoryArea() { return area != null ? area : MemoryArea.getMemoryArea(this); }
    public Scheduler getScheduler() { return PriorityScheduler.instance(); }
    public SchedulingParameters getSchedulingParameters() { return scheduling; }
    public void setSchedulingParameters(SchedulingParameters scheduling) { applyScheduling(scheduling); }
    public ReleaseParameters getReleaseParameters() { return release; }
    public void setReleaseParameters(ReleaseParameters release) { this.release = release; }
    public MemoryParameters getMemoryParameters() { return memory; }
    public ProcessingGroupParameters getProcessingGroupParameters() { return group; }

    private static native void awaitRelease(long cycle);
    private static native void finishJob(boolean missedDeadline);
}
