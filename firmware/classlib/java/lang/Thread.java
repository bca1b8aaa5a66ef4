package java.lang;

import java.time.Duration;
import java.util.Objects;
import pjsim.internal.Machine;
import pjsim.internal.Scopes;
import pjsim.internal.Time;

/** A thread. The firmware runs the one of highest priority, and lets equal ones take turns. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    /** As firmware/probe.h numbers a thread's flags and states. */
    private static final int DAEMON = 1;
    private static final int RUNNABLE = 0;
    private static final int BLOCKED = 1;
    private static final int TIMED = 8;
    private static final int NO_MEMORY = -1;

    /** Programs ask for a gigabyte just to be safe, which the core does not have. */
    private static final int LARGEST_STACK = 64 << 20;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable exception);
    }

    private static int unnamedCount;
    private static long lastId;
    private static UncaughtExceptionHandler defaultHandler;

    /** The firmware's record while the thread is alive, and 0 otherwise. */
    private int record;
    private String name;
    private int number;
    private long id;
    private int priority = NORM_PRIORITY;
    private int flags;
    /** 0 for the usual size. */
    private int stackBytes;
    private boolean started;
    private boolean enteredArea;
    private final Runnable target;
    private UncaughtExceptionHandler handler;
    /** Null for the system's class loader, and otherwise an array of one. */
    private ClassLoader[] contextLoader;
    ThreadLocal.Binding bindings;

    public Thread() { this((Runnable)null); }
    public Thread(String name) { this(null, null, name); }
    public Thread(Runnable target, String name) { this(null, target, name); }
    public Thread(ThreadGroup group, Runnable target) { this(target); }
    public Thread(ThreadGroup group, String name) { this(group, null, name); }

    public Thread(ThreadGroup group, Runnable target, String name, long stackSize) {
        this(group, target, name);
        stackBytes = stackSize <= 0 ? 0 : (int)Math.min(stackSize, LARGEST_STACK);
    }

    public Thread(Runnable target) {
        this.target = target;
        number = nextNumber();
        inherit();
    }

    public Thread(ThreadGroup group, Runnable target, String name) {
        this.target = target;
        setName(name);
        inherit();
    }

    private static synchronized int nextNumber() { return unnamedCount++; }
    private static synchronized long nextId() { return ++lastId; }

    private void inherit() {
        Thread creator = current();
        if (creator != null) {
            priority = Math.min(creator.priority, MAX_PRIORITY);
            flags = creator.flags & DAEMON;
            if (creator.contextLoader != null) {
                contextLoader = creator.contextLoader;
            }
        }
    }

    /** The main thread gets its object when it first asks. */
    public static Thread currentThread() {
        if (current() == null) {
            int previous = Machine.enterImmortal();
            Thread main = new Thread("main");
            Machine.leaveImmortal(previous);
            main.started = true;
            adopt(main);
        }
        return current();
    }

    public void run() {
        if (target != null) {
            target.run();
        }
    }

    public ClassLoader getContextClassLoader() {
        return contextLoader == null ? ClassLoader.getSystemClassLoader() : contextLoader[0];
    }
    public void setContextClassLoader(ClassLoader loader) { contextLoader = new ClassLoader[] {loader}; }
    public void start() { pjsim$start(null, 0); }

    /**
     * For javax.realtime: starts the thread inside an area, and returns the outcome of entering it. The dollar signs
     * keep these hooks from meeting the methods of a user's subclass.
     */
    protected final int pjsim$start(Object area, int kind) {
        if (started) {
            throw new IllegalThreadStateException();
        }
        started = true;
        enteredArea = area != null;
        int outcome = launch(this, flags | kind, priority, stackBytes, area);
        if (outcome != Scopes.OK) {
            started = false;
        }
        if (outcome == NO_MEMORY) {
            throw new OutOfMemoryError("unable to create a thread: the stacks of " + activeCount() +
                                       " threads fill the address space; Thread's constructor takes a stack size");
        }
        return outcome;
    }

    /** A new thread's first frame. It holds no reference, since the thread may itself lie in a scope that it frees. */
    private static void pjsim$bootstrap() {
        if (pjsim$runCurrent()) {
            Scopes.leave();
        }
        retire();
        while (Scopes.any()) {
            Scopes.leave();
        }
    }

    private static boolean pjsim$runCurrent() {
        Thread thread = current();
        try {
            thread.pjsim$run();
        } catch (Throwable exception) {
            pjsim$uncaught(exception);
        }
        return thread.enteredArea;
    }

    /** For javax.realtime, which has work before and after run. */
    protected void pjsim$run() { run(); }

    /** Deals with an exception that has ended the running thread. Public only for the runtime. */
    public static void pjsim$uncaught(Throwable exception) {
        Thread thread = current();
        UncaughtExceptionHandler handler = thread != null && thread.handler != null ? thread.handler : defaultHandler;
        if (handler == null) {
            report(thread, exception);
            return;
        }
        try {
            handler.uncaughtException(currentThread(), exception);
        } catch (Throwable another) {
            report(thread, another);
        }
    }

    /** In immortal memory, since the heap or the thread's scope may be what has run out. */
    private static void report(Thread thread, Throwable exception) {
        int previous = Machine.enterImmortal();
        try {
            System.err.print("Exception in thread \"" + (thread == null ? "main" : thread.getName()) + "\" ");
            exception.printStackTrace();
        } catch (Throwable again) {
            System.err.println(exception.getClass().getName());
        } finally {
            Machine.leaveImmortal(previous);
        }
    }

    public static void sleep(long millis) throws InterruptedException { sleep(millis, 0); }

    public static void sleep(Duration time) throws InterruptedException {
        if (!time.isNegative()) {
            sleep(time.toMillis(), time.getNano() % 1_000_000);
        }
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        sleepUntil(deadline(millis, nanos));
    }

    private static long deadline(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos > 999999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        long most = Long.MAX_VALUE / 2 / Time.CYCLES_PER_MILLI;
        return Machine.cycles() + Math.min(millis, most) * Time.CYCLES_PER_MILLI + nanos / Time.CYCLE_NANOS;
    }

    public final void join() throws InterruptedException { joinUntil(Long.MAX_VALUE); }
    public final void join(long millis) throws InterruptedException { join(millis, 0); }

    public final void join(long millis, int nanos) throws InterruptedException {
        joinUntil(millis == 0 && nanos == 0 ? Long.MAX_VALUE : deadline(millis, nanos));
    }

    public final boolean isVirtual() { return false; }
    public final boolean isAlive() { return record != 0; }

    public State getState() {
        int state = state();
        if (state < 0) {
            return started ? State.TERMINATED : State.NEW;
        }
        if (state == RUNNABLE || state == BLOCKED) {
            return state == RUNNABLE ? State.RUNNABLE : State.BLOCKED;
        }
        return state >= TIMED ? State.TIMED_WAITING : State.WAITING;
    }

    public final String getName() { return name != null ? name : "Thread-" + number; }
    public final void setName(String name) { this.name = Objects.requireNonNull(name, "name cannot be null"); }

    public long getId() { return threadId(); }

    public final long threadId() {
        if (id == 0) {
            id = nextId();
        }
        return id;
    }

    public final int getPriority() { return priority; }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        pjsim$setPriority(priority);
    }

    /** For javax.realtime, whose priorities lie above MAX_PRIORITY. */
    protected final void pjsim$setPriority(int priority) {
        this.priority = priority;
        changePriority(priority);
    }

    public final boolean isDaemon() { return (flags & DAEMON) != 0; }

    public final void setDaemon(boolean on) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        flags = on ? DAEMON : 0;
    }

    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) { this.handler = handler; }
    public UncaughtExceptionHandler getUncaughtExceptionHandler() { return handler; }
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        defaultHandler = handler;
    }
    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() { return defaultHandler; }

    public static boolean holdsLock(Object object) { return ownsMonitor(Objects.requireNonNull(object)); }
    public static void onSpinWait() {}
    public static void dumpStack() { new Exception("Stack trace").printStackTrace(); }

    /** Only the running thread's stack can be read. */
    public StackTraceElement[] getStackTrace() {
        return this == current() ? new Throwable().getStackTrace() : new StackTraceElement[0];
    }

    public String toString() { return "Thread[" + getName() + ',' + priority + ",main]"; }

    public static native void yield();
    public static native int activeCount();
    public static native boolean interrupted();
    public native void interrupt();
    public native boolean isInterrupted();

    /** Times are cycle counts. */
    private static native void sleepUntil(long cycle) throws InterruptedException;
    private native void joinUntil(long cycle) throws InterruptedException;

    private static native int launch(Thread thread, int flags, int priority, int stackBytes, Object area);
    private static native Thread current();
    private static native void adopt(Thread main);
    private static native void retire();
    private static native boolean ownsMonitor(Object object);
    private native void changePriority(int priority);
    private native int state();
}
