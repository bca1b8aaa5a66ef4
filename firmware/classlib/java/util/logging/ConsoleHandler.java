package java.util.logging;

/** Writes records to standard error. */
public class ConsoleHandler extends StreamHandler {
    public ConsoleHandler() { super(System.err, new SimpleFormatter()); }
    public void close() { flush(); }

    public void publish(LogRecord record) {
        super.publish(record);
        flush();
    }
}
