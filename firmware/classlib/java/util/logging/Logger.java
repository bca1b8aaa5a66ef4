package java.util.logging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A named source of messages. The dots in the names make a tree, whose root writes to standard error. */
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";
    private static final Map<String, Logger> NAMED = new HashMap<>();

    private final String name;
    private final List<Handler> handlers = new ArrayList<>();
    private Level level;
    private Filter filter;
    private boolean useParentHandlers = true;

    private Logger(String name) { this.name = name; }
    public static Logger getAnonymousLogger() { return new Logger(null); }
    public static Logger getGlobal() { return getLogger(GLOBAL_LOGGER_NAME); }

    public static synchronized Logger getLogger(String name) {
        Logger logger = NAMED.get(name);
        if (logger == null) {
            logger = new Logger(name);
            if (name.isEmpty()) {
                logger.setLevel(Level.INFO);
                logger.addHandler(new ConsoleHandler());
            }
            NAMED.put(name, logger);
        }
        return logger;
    }

    private static synchronized Logger nearestAbove(String name) {
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            Logger logger = NAMED.get(name.substring(0, dot));
            if (logger != null) {
                return logger;
            }
        }
        return getLogger("");
    }

    public Logger getParent() { return name == null ? getLogger("") : name.isEmpty() ? null : nearestAbove(name); }
    public String getName() { return name; }
    public Level getLevel() { return level; }
    public void setLevel(Level level) { this.level = level; }
    public Filter getFilter() { return filter; }
    public void setFilter(Filter filter) { this.filter = filter; }
    public boolean getUseParentHandlers() { return useParentHandlers; }
    public void setUseParentHandlers(boolean useParentHandlers) { this.useParentHandlers = useParentHandlers; }
    public synchronized void addHandler(Handler handler) { handlers.add(Objects.requireNonNull(handler)); }
    public synchronized void removeHandler(Handler handler) { handlers.remove(handler); }
    public synchronized Handler[] getHandlers() { return handlers.toArray(new Handler[0]); }

    public boolean isLoggable(Level wanted) {
        Logger logger = this;
        while (logger != null && logger.level == null) {
            logger = logger.getParent();
        }
        return (logger == null ? Level.INFO : logger.level).admits(wanted);
    }

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel()) || filter != null && !filter.isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.useParentHandlers ? logger.getParent() : null) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
        }
    }

    /** The source is a class and a method, or null to find them on the stack. */
    private void emit(Level level, String[] source, String message, Object[] parameters, Throwable thrown) {
        if (isLoggable(level)) {
            LogRecord record = new LogRecord(level, message);
            record.setLoggerName(name);
            record.setParameters(parameters);
            record.setThrown(thrown);
            if (source != null) {
                record.setSourceClassName(source[0]);
                record.setSourceMethodName(source[1]);
            }
            log(record);
        }
    }

    public void log(Level level, String message) { emit(level, null, message, null, null); }
    public void log(Level level, String message, Object parameter) { log(level, message, new Object[] {parameter}); }
    public void log(Level level, String message, Object[] parameters) { emit(level, null, message, parameters, null); }
    public void log(Level level, String message, Throwable thrown) { emit(level, null, message, null, thrown); }
    public void log(Level level, Supplier<String> message) { log(level, (Throwable)null, message); }

    public void log(Level level, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            log(level, message.get(), thrown);
        }
    }

    public void logp(Level level, String type, String method, String message) {
        emit(level, new String[] {type, method}, message, null, null);
    }
    public void logp(Level level, String type, String method, String message, Object parameter) {
        logp(level, type, method, message, new Object[] {parameter});
    }
    public void logp(Level level, String type, String method, String message, Object[] parameters) {
        emit(level, new String[] {type, method}, message, parameters, null);
    }
    public void logp(Level level, String type, String method, String message, Throwable thrown) {
        emit(level, new String[] {type, method}, message, null, thrown);
    }
    public void entering(String type, String method) { logp(Level.FINER, type, method, "ENTRY"); }
    public void entering(String type, String method, Object parameter) {
        logp(Level.FINER, type, method, "ENTRY {0}", parameter);
    }
    public void exiting(String type, String method) { logp(Level.FINER, type, method, "RETURN"); }
    public void exiting(String type, String method, Object result) {
        logp(Level.FINER, type, method, "RETURN {0}", result);
    }
    public void throwing(String type, String method, Throwable thrown) {
        logp(Level.FINER, type, method, "THROW", thrown);
    }
    public void severe(String message) { log(Level.SEVERE, message); }
    public void severe(Supplier<String> message) { log(Level.SEVERE, message); }
    public void warning(String message) { log(Level.WARNING, message); }
    public void warning(Supplier<String> message) { log(Level.WARNING, message); }
    public void info(String message) { log(Level.INFO, message); }
    public void info(Supplier<String> message) { log(Level.INFO, message); }
    public void config(String message) { log(Level.CONFIG, message); }
    public void config(Supplier<String> message) { log(Level.CONFIG, message); }
    public void fine(String message) { log(Level.FINE, message); }
    public void fine(Supplier<String> message) { log(Level.FINE, message); }
    public void finer(String message) { log(Level.FINER, message); }
    public void finer(Supplier<String> message) { log(Level.FINER, message); }
    public void finest(String message) { log(Level.FINEST, message); }
    public void finest(Supplier<String> message) { log(Level.FINEST, message); }
}
