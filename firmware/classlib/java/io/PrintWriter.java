package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import pjsim.internal.Charsets;

/** Prints values to a Writer, and notes failures instead of throwing them. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;
    public PrintWriter(Writer out) { this(out, false); }

    public PrintWriter(Writer out, boolean autoFlush) {
        this.out = Objects.requireNonNull(out);
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) { this(out, false); }
    public PrintWriter(OutputStream out, boolean autoFlush) { this(new OutputStreamWriter(out), autoFlush); }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(out, charset), autoFlush);
    }

    public PrintWriter(String path) throws FileNotFoundException { this(new File(path)); }
    public PrintWriter(File path) throws FileNotFoundException { this(new FileOutputStream(path)); }
    public PrintWriter(String path, Charset charset) throws IOException { this(new File(path), charset); }
    public PrintWriter(File path, Charset charset) throws IOException { this(Objects.requireNonNull(charset), path); }

    public PrintWriter(String path, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charset);
    }

    public PrintWriter(File path, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charsets.named(charset), path);
    }

    /** A bad charset is found before the file is emptied. */
    private PrintWriter(Charset charset, File path) throws FileNotFoundException {
        this(new FileOutputStream(path), false, charset);
    }

    public synchronized void write(int c) {
        try {
            open().write(c);
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void write(char[] chars, int offset, int length) {
        try {
            open().write(chars, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void write(String text, int offset, int length) {
        try {
            open().write(text, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(char[] chars) { write(chars, 0, chars.length); }
    public void write(String text) { write(text, 0, text.length()); }

    private Writer open() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    public synchronized void flush() {
        try {
            open().flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void close() {
        try {
            if (out != null) {
                out.close();
            }
            out = null;
        } catch (IOException e) {
            failed = true;
        }
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return failed;
    }

    public void print(String text) { write(text == null ? "null" : text); }

    public synchronized void println() {
        write('\n');
        if (autoFlush) {
            flush();
        }
    }

    public synchronized void println(String text) {
        print(text);
        println();
    }

    public void print(Object value) { print(String.valueOf(value)); }
    public void print(boolean value) { print(String.valueOf(value)); }
    public void print(char value) { print(String.valueOf(value)); }
    public void print(int value) { print(String.valueOf(value)); }
    public void print(long value) { print(String.valueOf(value)); }
    public void print(float value) { print(String.valueOf(value)); }
    public void print(double value) { print(String.valueOf(value)); }
    public void print(char[] value) { print(String.valueOf(value)); }
    public void println(Object value) { println(String.valueOf(value)); }
    public void println(boolean value) { println(String.valueOf(value)); }
    public void println(char value) { println(String.valueOf(value)); }
    public void println(int value) { println(String.valueOf(value)); }
    public void println(long value) { println(String.valueOf(value)); }
    public void println(float value) { println(String.valueOf(value)); }
    public void println(double value) { println(String.valueOf(value)); }
    public void println(char[] value) { println(String.valueOf(value)); }

    public PrintWriter format(String format, Object... arguments) {
        write(String.format(format, arguments));
        if (autoFlush) {
            flush();
        }
        return this;
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }

    public PrintWriter printf(String format, Object... arguments) { return format(format, arguments); }
    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }

    public PrintWriter append(CharSequence text) {
        print(text);
        return this;
    }

    public PrintWriter append(CharSequence whole, int start, int end) {
        return append((whole == null ? "null" : whole).subSequence(start, end));
    }

    public PrintWriter append(char c) {
        write(c);
        return this;
    }
}
