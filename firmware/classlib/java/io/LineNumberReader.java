package java.io;

import java.util.Objects;

/** Counts lines, and gives each way of ending one as a line feed. */
public class LineNumberReader extends BufferedReader {
    private int line, markedLine;

    /** The last character that was read. At the start and after the end it is a line feed. */
    private int last = '\n', markedLast;

    public LineNumberReader(Reader in) { super(in); }
    public LineNumberReader(Reader in, int size) { super(in, size); }
    public int getLineNumber() { return line; }
    public void setLineNumber(int number) { line = number; }

    private int next() throws IOException {
        int c = super.read();
        if (c == '\n' && last == '\r') {
            last = c;
            c = super.read();
        }
        if (c == '\n' || c == '\r' || c < 0 && last != '\n' && last != '\r') {
            line++;
        }
        last = c < 0 ? '\n' : c;
        return c == '\r' ? '\n' : c;
    }

    public synchronized int read() throws IOException { return next(); }

    /** This one leaves the ends of lines as they are. */
    public synchronized int read(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        int count = 0;
        for (; count < length && (count == 0 || last != '\n' || ready()); count++) {
            int c = super.read();
            if (c < 0 && count > 0) {
                break;
            }
            line += c == '\r' || last != '\r' && (c == '\n' || c < 0 && last != '\n') ? 1 : 0;
            last = c < 0 ? '\n' : c;
            if (c < 0) {
                return -1;
            }
            chars[offset + count] = (char)c;
        }
        return count;
    }

    public synchronized String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c = next();
        for (; c >= 0 && c != '\n'; c = next()) {
            text.append((char)c);
        }
        return c < 0 && text.length() == 0 ? null : text.toString();
    }

    public synchronized long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip() value is negative");
        }
        char[] one = new char[1];
        long skipped = 0;
        while (skipped < count && read(one, 0, 1) > 0) {
            skipped++;
        }
        return skipped;
    }

    public synchronized void mark(int limit) throws IOException {
        super.mark(last == '\r' && limit >= 0 && limit < Integer.MAX_VALUE ? limit + 1 : limit);
        markedLine = line;
        markedLast = last;
    }

    public synchronized void reset() throws IOException {
        super.reset();
        line = markedLine;
        last = markedLast;
    }
}
