package java.lang;

import java.io.Serializable;
import java.util.Objects;
import pjsim.internal.Buffers;
import pjsim.internal.Machine;

/** Text that can be changed. */
public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    private static final int SPARE = 16;

    private char[] value;
    private int count;
    public StringBuilder() { value = new char[SPARE]; }
    public StringBuilder(int capacity) { value = new char[capacity]; }

    public StringBuilder(String text) {
        this(text.length() + SPARE);
        append(text);
    }

    public StringBuilder(CharSequence text) { this(text.toString()); }
    public int length() { return count; }
    public int capacity() { return value.length; }

    public void ensureCapacity(int capacity) {
        if (capacity > value.length) {
            grow(capacity);
        }
    }

    private void grow(int needed) { value = (char[])Buffers.grow(value, value.length, count, needed); }

    /** Makes the text longer, and returns where the new part starts. */
    private int extend(int extra) {
        int start = count;
        if (extra > value.length - start) {
            grow(start + extra);
        }
        count = start + extra;
        return start;
    }

    public void trimToSize() {
        char[] exact = (char[])Machine.newArrayBeside(value, count);
        System.arraycopy(value, 0, exact, 0, count);
        value = exact;
    }

    public void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        ensureCapacity(length);
        for (int i = count; i < length; i++) {
            value[i] = 0;
        }
        count = length;
    }

    private void checkIndex(int index) {
        if (index < 0 || index >= count) {
            throw new StringIndexOutOfBoundsException("index " + index + ", length " + count);
        }
    }

    private void checkRange(int start, int end) {
        if (start < 0 || start > end || end > count) {
            throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + count);
        }
    }

    public char charAt(int index) {
        checkIndex(index);
        return value[index];
    }

    public void setCharAt(int index, char c) {
        checkIndex(index);
        value[index] = c;
    }

    public int codePointAt(int index) { return Character.codePointAt(this, index); }
    public int codePointBefore(int index) { return Character.codePointBefore(this, index); }
    public int codePointCount(int begin, int end) { return Character.codePointCount(this, begin, end); }

    public void getChars(int start, int end, char[] target, int at) {
        checkRange(start, end);
        System.arraycopy(value, start, target, at, end - start);
    }

    public StringBuilder append(String text) {
        String shown = text == null ? "null" : text;
        int start = extend(shown.length());
        shown.copyTo(value, start);
        return this;
    }

    public StringBuilder append(char c) {
        if (count == value.length) {
            grow(count + 1);
        }
        value[count++] = c;
        return this;
    }

    public StringBuilder append(char[] chars, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, chars.length);
        int start = extend(length);
        System.arraycopy(chars, offset, value, start, length);
        return this;
    }

    public StringBuilder append(int number) {
        extend(IntegerText.length(number));
        IntegerText.write(number, value, count);
        return this;
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        CharSequence shown = text == null ? "null" : text;
        Objects.checkFromToIndex(start, end, shown.length());
        for (int i = start; i < end; i++) {
            append(shown.charAt(i));
        }
        return this;
    }

    public StringBuilder append(CharSequence text) {
        return text == null || text instanceof String ? append((String)text) : append(text, 0, text.length());
    }

    public StringBuilder append(Object object) { return append(String.valueOf(object)); }
    public StringBuilder append(StringBuffer text) { return append(String.valueOf(text)); }
    public StringBuilder append(char[] chars) { return append(chars, 0, chars.length); }
    public StringBuilder append(boolean flag) { return append(String.valueOf(flag)); }

    public StringBuilder append(long number) {
        return (int)number == number ? append((int)number) : append(Long.toString(number));
    }

    public StringBuilder append(float number) { return append(Float.toString(number)); }
    public StringBuilder append(double number) { return append(Double.toString(number)); }

    public StringBuilder repeat(CharSequence text, int count) { return append(String.valueOf(text).repeat(count)); }
    public StringBuilder repeat(int point, int count) { return repeat(Character.toString(point), count); }

    public StringBuilder appendCodePoint(int point) {
        return Character.isBmpCodePoint(point) ? append((char)point) : append(Character.toChars(point));
    }

    public StringBuilder replace(int start, int end, String text) {
        int stop = Math.min(end, count);
        checkRange(start, stop);
        int tail = count - stop;
        extend(text.length() - (stop - start));
        System.arraycopy(value, stop, value, count - tail, tail);
        text.copyTo(value, start);
        return this;
    }

    public StringBuilder delete(int start, int end) { return replace(start, end, ""); }

    public StringBuilder deleteCharAt(int index) {
        checkIndex(index);
        return replace(index, index + 1, "");
    }

    public StringBuilder insert(int at, String text) {
        if (at < 0 || at > count) {
            throw new StringIndexOutOfBoundsException("offset " + at + ", length " + count);
        }
        return replace(at, at, text == null ? "null" : text);
    }

    public StringBuilder insert(int at, Object object) { return insert(at, String.valueOf(object)); }
    public StringBuilder insert(int at, CharSequence text) { return insert(at, String.valueOf(text)); }
    public StringBuilder insert(int at, char[] chars) { return insert(at, String.valueOf(chars)); }

    public StringBuilder insert(int at, char[] chars, int offset, int length) {
        return insert(at, String.valueOf(chars, offset, length));
    }

    public StringBuilder insert(int at, boolean flag) { return insert(at, String.valueOf(flag)); }
    public StringBuilder insert(int at, char c) { return insert(at, String.valueOf(c)); }
    public StringBuilder insert(int at, int number) { return insert(at, String.valueOf(number)); }
    public StringBuilder insert(int at, long number) { return insert(at, String.valueOf(number)); }
    public StringBuilder insert(int at, float number) { return insert(at, String.valueOf(number)); }
    public StringBuilder insert(int at, double number) { return insert(at, String.valueOf(number)); }

    public StringBuilder reverse() {
        for (int i = 0, j = count - 1; i < j; i++, j--) {
            swap(i, j);
        }
        for (int i = 0; i < count - 1; i++) {
            if (Character.isSurrogatePair(value[i + 1], value[i])) {
                swap(i, i + 1);
                i++;
            }
        }
        return this;
    }

    private void swap(int i, int j) {
        char held = value[i];
        value[i] = value[j];
        value[j] = held;
    }

    public int indexOf(String part) { return toString().indexOf(part); }
    public int indexOf(String part, int from) { return toString().indexOf(part, from); }
    public int lastIndexOf(String part) { return toString().lastIndexOf(part); }
    public int lastIndexOf(String part, int from) { return toString().lastIndexOf(part, from); }
    public String substring(int start) { return substring(start, count); }

    public String substring(int start, int end) {
        checkRange(start, end);
        return new String(value, start, end - start);
    }

    public CharSequence subSequence(int start, int end) { return substring(start, end); }
    public int compareTo(StringBuilder other) { return toString().compareTo(other.toString()); }
    char[] toCharArray() {
        char[] copy = new char[count];
        System.arraycopy(value, 0, copy, 0, count);
        return copy;
    }

    public String toString() { return new String(toCharArray(), true); }
}
