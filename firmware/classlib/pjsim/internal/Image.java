package pjsim.internal;

/** Reads the tables that the linker has written. An int called address, list or text points into the image. */
public final class Image {
    private Image() {}
    static native int classNames();
    static native int resources();
    static native int description(Class<?> type);
    static native int word(int address);
    static native Class<?> mirror(int address);
    static native Class<?> ownerOf(int pc);
    static native void copy(int address, byte[] bytes, int start, int count);
    public static native boolean isInLibrary(Class<?> type);

    /** Orders a text in modified UTF-8 and a string, without decoding the whole of it. */
    static int compare(int text, String other) {
        int at = text;
        for (int i = 0;; i++) {
            int unit = Machine.loadByte(at++);
            if (unit == 0 || i == other.length()) {
                return unit == 0 ? i - other.length() : 1;
            }
            if (unit >= 0xe0) {
                unit = (unit & 0xf) << 12 | (Machine.loadByte(at++) & 0x3f) << 6 | Machine.loadByte(at++) & 0x3f;
            } else if (unit >= 0x80) {
                unit = (unit & 0x1f) << 6 | Machine.loadByte(at++) & 0x3f;
            }
            if (unit != other.charAt(i)) {
                return unit - other.charAt(i);
            }
        }
    }

    /** In a sorted list of rows that begin with a text, the address of the first with this name, or 0. */
    static int search(int list, int rowBytes, String name) {
        int low = 0;
        int high = word(list);
        while (low < high) {
            int middle = low + high >>> 1;
            if (compare(word(list + Integer.BYTES + middle * rowBytes), name) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int row = list + Integer.BYTES + low * rowBytes;
        return low < word(list) && compare(word(row), name) == 0 ? row : 0;
    }
}
