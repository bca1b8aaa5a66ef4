package java.io;

import java.util.Objects;

/** Reads a string. */
public class StringReader extends Reader {
    private String text;
    private int next;
    public StringReader(String text) { this.text = Objects.requireNonNull(text); }

    public boolean ready() throws IOException {
        if (text == null) {
            throw new IOException("Stream closed");
        }
        return true;
    }

    public int read() throws IOException { return ready() && next < text.length() ? text.charAt(next++) : -1; }
    public int read(char[] chars, int offset, int length) throws IOException { return readEach(chars, offset, length); }
    public void close() { text = null; }
}
