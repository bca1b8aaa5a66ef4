package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Objects;
import pjsim.internal.Machine;
import pjsim.internal.Utf8;

/** The parent of all that can be thrown. It records only the pcs of its frames, and names them when asked. */
public class Throwable implements Serializable {
    private static final int MAX_FRAMES = 1024;

    private String message;
    private Throwable cause;
    private boolean causeIsSet;
    private boolean dropsSuppressed;
    private int[] pcs;
    private StackTraceElement[] replacedTrace;
    private Throwable[] suppressed;
    public Throwable() { fillInStackTrace(); }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    public Throwable(String message, Throwable cause) { this(message, cause, true, true); }
    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause, true, true); }

    protected Throwable(String message, Throwable cause, boolean suppression, boolean traced) {
        this.message = message;
        this.cause = cause;
        causeIsSet = true;
        dropsSuppressed = !suppression;
        if (traced) {
            fillInStackTrace();
        }
    }

    public String getMessage() { return message; }
    public String getLocalizedMessage() { return getMessage(); }
    public Throwable getCause() { return cause; }

    public Throwable initCause(Throwable cause) {
        if (causeIsSet) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeIsSet = true;
        return this;
    }

    public String toString() {
        String text = getLocalizedMessage();
        return text == null ? getClass().getName() : getClass().getName() + ": " + text;
    }

    public Throwable fillInStackTrace() {
        int depth = Math.min(Machine.backtrace(null), MAX_FRAMES);
        int[] frames = pcs == null ? new int[depth] : (int[])Machine.newArrayBeside(pcs, depth);
        Machine.backtrace(frames);
        pcs = frames;
        if (replacedTrace != null) {
            replacedTrace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (replacedTrace != null) {
            return replacedTrace.clone();
        }
        int first = firstFrame();
        StackTraceElement[] trace = new StackTraceElement[pcs == null ? 0 : pcs.length - first];
        for (int i = 0; i < trace.length; i++) {
            int pc = pcs[first + i];
            trace[i] = new StackTraceElement(frameText(pc, Machine.FRAME_CLASS), frameText(pc, Machine.FRAME_METHOD),
                                             frameText(pc, Machine.FRAME_FILE), Machine.frameLine(pc));
        }
        return trace;
    }

    public void setStackTrace(StackTraceElement[] trace) { replacedTrace = trace.clone(); }
    private static String frameText(int pc, int part) { return Utf8.fromImage(Machine.frameText(pc, part)); }

    /** Skips the frames that were only making this object. */
    private int firstFrame() {
        int first = 0;
        while (pcs != null && first < pcs.length && isMakingThis(pcs[first])) {
            first++;
        }
        return first;
    }

    private boolean isMakingThis(int pc) {
        String method = frameText(pc, Machine.FRAME_METHOD);
        if (!"<init>".equals(method) && !"fillInStackTrace".equals(method)) {
            return false;
        }
        String owner = frameText(pc, Machine.FRAME_CLASS);
        for (Class<?> type = getClass(); type.getSuperclass() != null; type = type.getSuperclass()) {
            if (type.getName().equals(owner)) {
                return true;
            }
        }
        return false;
    }

    public final void addSuppressed(Throwable exception) {
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", exception);
        }
        Objects.requireNonNull(exception, "Cannot suppress a null exception.");
        if (dropsSuppressed) {
            return;
        }
        Throwable[] earlier = getSuppressed();
        Throwable[] all = new Throwable[earlier.length + 1];
        System.arraycopy(earlier, 0, all, 0, earlier.length);
        all[earlier.length] = exception;
        suppressed = all;
    }

    public final Throwable[] getSuppressed() { return suppressed == null ? new Throwable[0] : suppressed.clone(); }
    public void printStackTrace() { printStackTrace(System.err); }
    public void printStackTrace(PrintStream out) { out.print(new TraceText(this).toString()); }

    public void printStackTrace(PrintWriter out) { out.print(new TraceText(this).toString()); }
}
