package java.lang;

/** Lays out a stack trace with its suppressed exceptions and causes. */
final class TraceText {
    private final StringBuilder text = new StringBuilder();

    /** The exceptions that enclose the one being printed, to notice a cycle. */
    private static final class Enclosing {
        final Throwable thrown;
        final StackTraceElement[] trace;
        final Enclosing outer;
        Enclosing(Throwable thrown, Enclosing outer) {
            this.thrown = thrown;
            this.trace = thrown.getStackTrace();
            this.outer = outer;
        }
    }
    TraceText(Throwable thrown) { add(thrown, null, "", ""); }

    private void add(Throwable thrown, Enclosing outer, String indent, String caption) {
        text.append(indent).append(caption);
        for (Enclosing seen = outer; seen != null; seen = seen.outer) {
            if (seen.thrown == thrown) {
                text.append("[CIRCULAR REFERENCE: ").append(thrown).append("]\n");
                return;
            }
        }
        text.append(thrown).append('\n');
        Enclosing current = new Enclosing(thrown, outer);
        int shared = outer == null ? 0 : sharedFrames(current.trace, outer.trace);
        for (int i = 0; i < current.trace.length - shared; i++) {
            text.append(indent).append("\tat ").append(current.trace[i]).append('\n');
        }
        if (shared > 0) {
            text.append(indent).append("\t... ").append(shared).append(" more\n");
        }
        for (Throwable suppressed : thrown.getSuppressed()) {
            add(suppressed, current, indent + '\t', "Suppressed: ");
        }
        if (thrown.getCause() != null) {
            add(thrown.getCause(), current, indent, "Caused by: ");
        }
    }

    private static int sharedFrames(StackTraceElement[] a, StackTraceElement[] b) {
        int count = 0;
        while (count < a.length && count < b.length && a[a.length - 1 - count].equals(b[b.length - 1 - count])) {
            count++;
        }
        return count;
    }

    public String toString() { return text.toString(); }
}
