package java.lang;

import java.io.Serializable;

/** A StringBuilder behind a lock. */
public final class StringBuffer implements Serializable, Comparable<StringBuffer>, CharSequence, Appendable {
    private final StringBuilder text;
    public StringBuffer() { text = new StringBuilder(); }
    public StringBuffer(int capacity) { text = new StringBuilder(capacity); }
    public StringBuffer(String initial) { text = new StringBuilder(initial); }
    public StringBuffer(CharSequence initial) { text = new StringBuilder(initial); }
    public synchronized int compareTo(StringBuffer other) { return text.compareTo(other.text); }
    public synchronized int length() { return text.length(); }
    public synchronized int capacity() { return text.capacity(); }
    public synchronized void ensureCapacity(int capacity) { text.ensureCapacity(capacity); }
    public synchronized void trimToSize() { text.trimToSize(); }
    public synchronized void setLength(int length) { text.setLength(length); }
    public synchronized char charAt(int index) { return text.charAt(index); }
    public synchronized void setCharAt(int index, char c) { text.setCharAt(index, c); }
    public synchronized int codePointAt(int index) { return text.codePointAt(index); }

    public synchronized void getChars(int start, int end, char[] target, int at) {
        text.getChars(start, end, target, at);
    }

    public synchronized StringBuffer append(String value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(Object value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(CharSequence value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(char[] value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(boolean value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(char value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(int value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(long value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(float value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(double value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(StringBuffer value) {
        text.append(value);
        return this;
    }

    public synchronized StringBuffer append(char[] chars, int offset, int length) {
        text.append(chars, offset, length);
        return this;
    }

    public synchronized StringBuffer append(CharSequence value, int start, int end) {
        text.append(value, start, end);
        return this;
    }

    public synchronized StringBuffer appendCodePoint(int point) {
        text.appendCodePoint(point);
        return this;
    }

    public synchronized StringBuffer insert(int at, String value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, Object value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, CharSequence value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, char[] value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, boolean value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, char value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, int value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, long value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, float value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer insert(int at, double value) {
        text.insert(at, value);
        return this;
    }

    public synchronized StringBuffer replace(int start, int end, String value) {
        text.replace(start, end, value);
        return this;
    }

    public synchronized StringBuffer delete(int start, int end) {
        text.delete(start, end);
        return this;
    }

    public synchronized StringBuffer deleteCharAt(int index) {
        text.deleteCharAt(index);
        return this;
    }

    public synchronized StringBuffer reverse() {
        text.reverse();
        return this;
    }

    public synchronized int indexOf(String part) { return text.indexOf(part); }
    public synchronized int indexOf(String part, int from) { return text.indexOf(part, from); }
    public synchronized int lastIndexOf(String part) { return text.lastIndexOf(part); }
    public synchronized int lastIndexOf(String part, int from) { return text.lastIndexOf(part, from); }
    public synchronized String substring(int start) { return text.substring(start); }
    public synchronized String substring(int start, int end) { return text.substring(start, end); }
    public synchronized CharSequence subSequence(int start, int end) { return text.subSequence(start, end); }
    public synchronized String toString() { return text.toString(); }
}
