package java.util.logging;

import java.io.Serializable;
import java.util.Objects;

/** One message, and where it came from. */
public class LogRecord implements Serializable {
    private Level level;
    private String message, loggerName, sourceClass, sourceMethod;
    private Object[] parameters;
    private Throwable thrown;
    private final long millis = System.currentTimeMillis();
    private boolean knowsSource;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    public Level getLevel() { return level; }
    public void setLevel(Level level) { this.level = Objects.requireNonNull(level); }
    public String getMessage() { return message; }
    public void setMessage(String message) { this.message = message; }
    public String getLoggerName() { return loggerName; }
    public void setLoggerName(String loggerName) { this.loggerName = loggerName; }
    public Object[] getParameters() { return parameters; }
    public void setParameters(Object[] parameters) { this.parameters = parameters; }
    public Throwable getThrown() { return thrown; }
    public void setThrown(Throwable thrown) { this.thrown = thrown; }
    public long getMillis() { return millis; }
    public String getSourceClassName() { return withSource().sourceClass; }
    public String getSourceMethodName() { return withSource().sourceMethod; }

    public void setSourceClassName(String name) {
        sourceClass = name;
        knowsSource = true;
    }

    public void setSourceMethodName(String name) {
        sourceMethod = name;
        knowsSource = true;
    }

    /** The source is the caller of the innermost logger on the stack. */
    private LogRecord withSource() {
        StackTraceElement[] frames = knowsSource ? null : new Throwable().getStackTrace();
        for (int i = 1; !knowsSource && i < frames.length; i++) {
            if (isInLogger(frames[i - 1]) && !isInLogger(frames[i])) {
                setSourceClassName(frames[i].getClassName());
                setSourceMethodName(frames[i].getMethodName());
            }
        }
        knowsSource = true;
        return this;
    }

    private static boolean isInLogger(StackTraceElement frame) {
        return frame.getClassName().equals("java.util.logging.Logger");
    }
}
