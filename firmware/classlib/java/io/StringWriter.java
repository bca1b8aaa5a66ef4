package java.io;

/** Collects characters in memory. */
public class StringWriter extends Writer {
    private final StringBuffer text;
    public StringWriter() { text = new StringBuffer(); }
    public StringWriter(int capacity) { text = new StringBuffer(capacity); }
    public void write(int c) { text.append((char)c); }
    public void write(char[] chars, int offset, int length) { text.append(chars, offset, length); }
    public void write(String part) { text.append(part); }
    public void write(String part, int offset, int length) { text.append(part, offset, offset + length); }

    public StringWriter append(CharSequence part) {
        text.append(part);
        return this;
    }

    public StringWriter append(CharSequence whole, int start, int end) {
        return append((whole == null ? "null" : whole).subSequence(start, end));
    }

    public StringWriter append(char c) {
        text.append(c);
        return this;
    }

    public StringBuffer getBuffer() { return text; }
    public String toString() { return text.toString(); }
    public void flush() {}
    public void close() throws IOException {}
}
