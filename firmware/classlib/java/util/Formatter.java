package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;

/** Appends formatted text to a destination. */
public final class Formatter implements Closeable, Flushable {
    private final Appendable out;
    private IOException failure;
    public Formatter() { out = new StringBuilder(); }
    public Formatter(Appendable out) { this.out = out == null ? new StringBuilder() : out; }
    public Formatter(Appendable out, Locale locale) {
        this(out);
        Locale.pjsim$requireEnglish(locale);
    }

    public Formatter(Locale locale) {
        this();
        Locale.pjsim$requireEnglish(locale);
    }

    public Formatter(PrintStream out) { this.out = Objects.requireNonNull(out); }

    public Formatter format(String format, Object... arguments) {
        try {
            out.append(String.format(format, arguments));
        } catch (IOException e) {
            failure = e;
        }
        return this;
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }

    public Appendable out() { return out; }
    public IOException ioException() { return failure; }

    public void flush() {
        try {
            if (out instanceof Flushable stream) {
                stream.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public void close() {
        try {
            if (out instanceof Closeable stream) {
                stream.close();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public String toString() { return out.toString(); }
}
