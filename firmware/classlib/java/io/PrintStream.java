package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import pjsim.internal.Charsets;

/**
 * Prints values. It never stores a reference, so any thread can print from any memory area, and it holds
 * its lock for a whole call, so lines do not interleave.
 */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    private int limit = Charsets.UNLIMITED;
    private boolean failed;
    private boolean closed;
    private char pendingSurrogate;
    public PrintStream(OutputStream out) { this(out, false); }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(out);
        this.autoFlush = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        limit = Charsets.limit(charset);
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(out, autoFlush, Charsets.named(charset));
    }

    public PrintStream(String path) throws FileNotFoundException { this(new File(path)); }
    public PrintStream(File path) throws FileNotFoundException { this(new FileOutputStream(path)); }
    public PrintStream(String path, Charset charset) throws IOException { this(new File(path), charset); }
    public PrintStream(File path, Charset charset) throws IOException { this(Objects.requireNonNull(charset), path); }

    public PrintStream(String path, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charset);
    }

    public PrintStream(File path, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charsets.named(charset), path);
    }

    /** A bad charset is found before the file is emptied. */
    private PrintStream(Charset charset, File path) throws FileNotFoundException {
        this(new FileOutputStream(path), false, charset);
    }

    private synchronized void put(String text, boolean endsLine) {
        if (closed) {
            failed = true;
            return;
        }
        try {
            OutputStream sink = out;
            char pending = pendingSurrogate;
            for (int i = 0, length = text.length(); i < length; i++) {
                char unit = text.charAt(i);
                if ((unit | pending) < 0x80) {
                    sink.write(unit);
                } else {
                    pending = Charsets.write(sink, limit, pending, unit);
                }
            }
            pendingSurrogate = endsLine ? Charsets.write(sink, limit, pending, '\n') : pending;
            if (autoFlush) {
                sink.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void write(int value) {
        if (closed) {
            failed = true;
            return;
        }
        try {
            out.write(value);
            if (autoFlush && value == '\n') {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void write(byte[] bytes, int offset, int length) {
        if (closed) {
            failed = true;
            return;
        }
        try {
            out.write(bytes, offset, length);
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

    public synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            super.close();
        } catch (IOException e) {
            failed = true;
        }
    }

    public boolean checkError() {
        flush();
        return failed;
    }

    public void print(String text) { put(text == null ? "null" : text, false); }
    public void print(Object value) { print(String.valueOf(value)); }
    public void print(boolean value) { print(String.valueOf(value)); }
    public void print(char value) { print(String.valueOf(value)); }
    public void print(int value) { print(String.valueOf(value)); }
    public void print(long value) { print(String.valueOf(value)); }
    public void print(float value) { print(String.valueOf(value)); }
    public void print(double value) { print(String.valueOf(value)); }
    public void print(char[] value) { print(String.valueOf(value)); }
    public void println() { put("", true); }
    public void println(String text) { put(text == null ? "null" : text, true); }
    public void println(Object value) { println(String.valueOf(value)); }
    public void println(boolean value) { println(String.valueOf(value)); }
    public void println(char value) { println(String.valueOf(value)); }
    public void println(int value) { println(String.valueOf(value)); }
    public void println(long value) { println(String.valueOf(value)); }
    public void println(float value) { println(String.valueOf(value)); }
    public void println(double value) { println(String.valueOf(value)); }
    public void println(char[] value) { println(String.valueOf(value)); }

    public PrintStream append(CharSequence text) {
        print(text);
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public PrintStream append(char c) {
        print(c);
        return this;
    }

    public PrintStream format(String format, Object... arguments) {
        print(String.format(format, arguments));
        return this;
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }

    public PrintStream printf(String format, Object... arguments) { return format(format, arguments); }
    public PrintStream printf(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }
}
