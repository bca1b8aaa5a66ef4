package java.util.logging;

import java.io.OutputStream;
import java.io.PrintWriter;

/** Writes records to a stream. */
public class StreamHandler extends Handler {
    private PrintWriter out;
    private boolean hasHead;

    public StreamHandler() {
        setLevel(Level.INFO);
        setFormatter(new SimpleFormatter());
    }

    public StreamHandler(OutputStream out, Formatter formatter) {
        this();
        setFormatter(formatter);
        setOutputStream(out);
    }

    protected synchronized void setOutputStream(OutputStream stream) {
        finish();
        out = new PrintWriter(stream);
        hasHead = false;
    }

    private void print(String text) {
        if (!hasHead) {
            hasHead = true;
            out.print(getFormatter().getHead(this));
        }
        out.print(text);
    }

    private void finish() {
        if (out != null) {
            print(getFormatter().getTail(this));
            out.close();
            out = null;
        }
    }

    public boolean isLoggable(LogRecord record) { return out != null && super.isLoggable(record); }
    public synchronized void close() { finish(); }

    public synchronized void publish(LogRecord record) {
        if (isLoggable(record)) {
            print(getFormatter().format(record));
        }
    }

    public synchronized void flush() {
        if (out != null) {
            out.flush();
        }
    }
}
