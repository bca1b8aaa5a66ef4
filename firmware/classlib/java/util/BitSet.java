package java.util;

import java.io.Serializable;
import java.util.stream.IntStream;
import pjsim.internal.Machine;

/** A set of small numbers, as bits in words of 32. */
public class BitSet implements Cloneable, Serializable {
    private int[] words;
    public BitSet() { this(64); }

    public BitSet(int size) {
        if (size < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + size);
        }
        words = new int[size + 63 >>> 6 << 1];
    }

    private static int wordOf(int index) {
        if (index < 0) {
            throw new IndexOutOfBoundsException("bitIndex < 0: " + index);
        }
        return index >> 5;
    }

    private int word(int at) { return at < words.length ? words[at] : 0; }

    private int reserve(int at) {
        if (at >= words.length) {
            int[] larger = (int[])Machine.newArrayBeside(words, Math.max(2 * words.length, (at | 1) + 1));
            System.arraycopy(words, 0, larger, 0, words.length);
            words = larger;
        }
        return at;
    }

    public boolean get(int index) { return (word(wordOf(index)) >> index & 1) != 0; }

    public void set(int index) {
        int at = reserve(wordOf(index));
        words[at] |= 1 << index;
    }

    public void flip(int index) {
        int at = reserve(wordOf(index));
        words[at] ^= 1 << index;
    }

    public void clear(int index) {
        if (wordOf(index) < words.length) {
            words[index >> 5] &= ~(1 << index);
        }
    }

    public void set(int index, boolean value) {
        if (value) {
            set(index);
        } else {
            clear(index);
        }
    }

    private static void checkRange(int from, int to) { Objects.checkFromToIndex(from, to, Integer.MAX_VALUE); }

    /** Clears the bits of a range if asked, and then flips them if asked. */
    private void change(int from, int to, boolean clears, boolean flips) {
        checkRange(from, to);
        int last = from == to ? -1 : flips ? reserve(to - 1 >> 5) : Math.min(to - 1 >> 5, words.length - 1);
        for (int at = from >> 5; at <= last; at++) {
            int mask = (at == from >> 5 ? -1 << from : -1) & (at == to - 1 >> 5 ? -1 >>> -to : -1);
            words[at] = words[at] & ~(clears ? mask : 0) ^ (flips ? mask : 0);
        }
    }

    public void set(int from, int to) { change(from, to, true, true); }
    public void set(int from, int to, boolean value) { change(from, to, true, value); }
    public void clear(int from, int to) { change(from, to, true, false); }
    public void flip(int from, int to) { change(from, to, false, true); }
    public void clear() { Arrays.fill(words, 0); }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        BitSet part = new BitSet(0);
        for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) {
            part.set(i - from);
        }
        return part;
    }

    private int next(int from, int inverter) {
        for (int at = wordOf(from), mask = -1 << from; at < words.length || inverter != 0; at++, mask = -1) {
            int bits = (word(at) ^ inverter) & mask;
            if (bits != 0) {
                return (at << 5) + Integer.numberOfTrailingZeros(bits);
            }
        }
        return -1;
    }

    private int previous(int from, int inverter) {
        for (int at = from == -1 ? -1 : wordOf(from), mask = -1 >>> ~from; at >= 0; at--, mask = -1) {
            int bits = (word(at) ^ inverter) & mask;
            if (bits != 0) {
                return (at << 5) + 31 - Integer.numberOfLeadingZeros(bits);
            }
        }
        return -1;
    }

    public int nextSetBit(int from) { return next(from, 0); }
    public int nextClearBit(int from) { return next(from, -1); }
    public int previousSetBit(int from) { return previous(Math.min(from, size()), 0); }
    public int previousClearBit(int from) { return previous(from, -1); }
    public int size() { return words.length << 5; }
    public int length() { return previous(size() - 1, 0) + 1; }
    public boolean isEmpty() { return length() == 0; }

    public int cardinality() {
        int count = 0;
        for (int word : words) {
            count += Integer.bitCount(word);
        }
        return count;
    }

    public void and(BitSet other) {
        for (int at = 0; at < words.length; at++) {
            words[at] &= other.word(at);
        }
    }

    public void andNot(BitSet other) {
        for (int at = 0; at < words.length; at++) {
            words[at] &= ~other.word(at);
        }
    }

    public void or(BitSet other) {
        for (int at = reserve(other.length() - 1 >> 5); at >= 0; at--) {
            words[at] |= other.words[at];
        }
    }

    public void xor(BitSet other) {
        for (int at = reserve(other.length() - 1 >> 5); at >= 0; at--) {
            words[at] ^= other.words[at];
        }
    }

    public boolean intersects(BitSet other) {
        for (int at = 0; at < words.length; at++) {
            if ((words[at] & other.word(at)) != 0) {
                return true;
            }
        }
        return false;
    }

    public long[] toLongArray() {
        long[] longs = new long[length() + 63 >>> 6];
        for (int i = 0; i < longs.length; i++) {
            longs[i] = (long)words[2 * i + 1] << 32 | Integer.toUnsignedLong(words[2 * i]);
        }
        return longs;
    }

    public IntStream stream() { return IntStream.iterate(nextSetBit(0), i -> i >= 0, i -> nextSetBit(i + 1)); }

    public boolean equals(Object other) {
        return other instanceof BitSet set && Arrays.equals(toLongArray(), set.toLongArray());
    }

    public int hashCode() {
        long[] longs = toLongArray();
        long hash = 1234;
        for (int i = 0; i < longs.length; i++) {
            hash ^= longs[i] * (i + 1);
        }
        return Long.hashCode(hash);
    }

    public Object clone() {
        BitSet copy = (BitSet)Machine.copy(this);
        copy.words = words.clone();
        return copy;
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = nextSetBit(0); i >= 0; i = nextSetBit(i + 1)) {
            text.add(Integer.toString(i));
        }
        return text.toString();
    }
}
