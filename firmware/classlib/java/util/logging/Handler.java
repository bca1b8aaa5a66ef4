package java.util.logging;

import java.util.Objects;

/** Takes records from loggers. */
public abstract class Handler {
    private Level level = Level.ALL;
    private Formatter formatter;
    private Filter filter;

    protected Handler() {}
    public abstract void publish(LogRecord record);
    public abstract void flush();
    public abstract void close();
    public Level getLevel() { return level; }
    public void setLevel(Level level) { this.level = Objects.requireNonNull(level); }
    public Formatter getFormatter() { return formatter; }
    public void setFormatter(Formatter formatter) { this.formatter = Objects.requireNonNull(formatter); }
    public Filter getFilter() { return filter; }
    public void setFilter(Filter filter) { this.filter = filter; }

    public boolean isLoggable(LogRecord record) {
        return record != null && getLevel().admits(record.getLevel()) && (filter == null || filter.isLoggable(record));
    }
}
