package pjsim.internal;

import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads one of the files that the linker has copied from the class path: see toolchain/java/resources.c. */
public final class Resources extends InputStream {
    private static final int ROW_BYTES = 12;
    /** No other thread can run during a copy. */
    private static final int LONGEST_COPY = 256;

    private final int end;
    private int next;
    private int marked;

    public Resources(int row) {
        marked = next = Image.word(row + Integer.BYTES);
        end = next + Image.word(row + 2 * Integer.BYTES);
    }

    private static int search(String path) {
        int row = Image.search(Image.resources(), ROW_BYTES, path);
        if (row == 0) {
            Missing.noteName(Missing.RESOURCE, path);
        }
        return row;
    }

    /** Takes out "." and "..", as a folder on the class path would. */
    private static String normalize(String path) {
        String rest = "/" + path;
        for (int at; (at = rest.indexOf("/./")) >= 0;) {
            rest = rest.substring(0, at) + rest.substring(at + 2);
        }
        for (int at; (at = rest.indexOf("/../")) > 0;) {
            rest = rest.substring(0, rest.lastIndexOf('/', at - 1)) + rest.substring(at + 3);
        }
        return rest.substring(1);
    }

    /** The first file with this path, or null. */
    public static InputStream open(String path) {
        int row = search(normalize(path));
        return row == 0 ? null : new Resources(row);
    }

    public static URL locate(String path) {
        List<URL> all = locateAll(path);
        return all.isEmpty() ? null : all.get(0);
    }

    public static List<URL> locateAll(String path) {
        List<URL> found = new ArrayList<>();
        String name = normalize(path);
        int first = search(name);
        int last = Image.resources() + Image.word(Image.resources()) * ROW_BYTES;
        for (int row = first; row != 0 && row < last && Image.word(row) == Image.word(first); row += ROW_BYTES) {
            found.add(new URL(name, row));
        }
        return found;
    }

    public int read() { return next < end ? Machine.loadByte(next++) : -1; }

    public int read(byte[] bytes, int start, int length) {
        Objects.checkFromIndexSize(start, length, bytes.length);
        int count = Math.min(length, end - next);
        for (int done = 0; done < count; done += LONGEST_COPY) {
            Image.copy(next + done, bytes, start + done, Math.min(count - done, LONGEST_COPY));
        }
        next += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    public long skip(long count) {
        int skipped = (int)Math.max(0, Math.min(count, end - next));
        next += skipped;
        return skipped;
    }

    public int available() { return end - next; }
    public boolean markSupported() { return true; }
    public void mark(int limit) { marked = next; }
    public void reset() { next = marked; }
}
