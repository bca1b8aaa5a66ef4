package java.nio;

import java.util.Objects;

/** A window on an array of bytes. A direct buffer is one too, since the core copies all input and output. */
public class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    private final byte[] bytes;
    private final int start;
    private final boolean readOnly, direct;
    private boolean littleEndian;

    private ByteBuffer(byte[] bytes, int start, int capacity, boolean readOnly, boolean direct) {
        super(capacity);
        this.bytes = bytes;
        this.start = start;
        this.readOnly = readOnly;
        this.direct = direct;
    }

    public static ByteBuffer allocate(int capacity) { return wrap(newBytes(capacity)); }
    public static ByteBuffer allocateDirect(int capacity) {
        return new ByteBuffer(newBytes(capacity), 0, capacity, false, true);
    }
    public static ByteBuffer wrap(byte[] bytes) { return new ByteBuffer(bytes, 0, bytes.length, false, false); }

    public static ByteBuffer wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return wrap(bytes).limit(offset + length).position(offset);
    }

    private static byte[] newBytes(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("The capacity " + capacity + " is negative");
        }
        return new byte[capacity];
    }

    public ByteBuffer position(int wanted) { return (ByteBuffer)super.position(wanted); }
    public ByteBuffer limit(int wanted) { return (ByteBuffer)super.limit(wanted); }
    public ByteBuffer mark() { return (ByteBuffer)super.mark(); }
    public ByteBuffer reset() { return (ByteBuffer)super.reset(); }
    public ByteBuffer clear() { return (ByteBuffer)super.clear(); }
    public ByteBuffer flip() { return (ByteBuffer)super.flip(); }
    public ByteBuffer rewind() { return (ByteBuffer)super.rewind(); }
    public boolean isReadOnly() { return readOnly; }
    public boolean isDirect() { return direct; }
    public final boolean hasArray() { return !readOnly && !direct; }
    public final byte[] array() { return exposed().bytes; }
    public final int arrayOffset() { return exposed().start; }
    public final ByteOrder order() { return littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN; }

    public final ByteBuffer order(ByteOrder order) {
        littleEndian = order != ByteOrder.BIG_ENDIAN;
        return this;
    }

    public ByteBuffer slice() { return slice(position, remaining()); }
    public ByteBuffer slice(int index, int length) {
        return new ByteBuffer(bytes, at(index, length), length, readOnly, direct);
    }
    public ByteBuffer duplicate() { return twin(readOnly); }
    public ByteBuffer asReadOnlyBuffer() { return twin(true); }

    private ByteBuffer twin(boolean forReading) {
        ByteBuffer twin = new ByteBuffer(bytes, start, capacity, forReading, direct).limit(limit).position(position);
        twin.mark = mark;
        return twin;
    }

    public ByteBuffer compact() {
        int count = writable().remaining();
        System.arraycopy(bytes, start + position, bytes, start, count);
        return clear().position(count);
    }

    public byte get() { return bytes[take(1)]; }
    public byte get(int index) { return bytes[at(index, 1)]; }
    public ByteBuffer put(byte value) { return store(claim(1), 1, value); }
    public ByteBuffer put(int index, byte value) { return store(writable().at(index, 1), 1, value); }

    public short getShort() { return (short)load(take(2), 2); }
    public short getShort(int index) { return (short)load(at(index, 2), 2); }
    public ByteBuffer putShort(short value) { return store(claim(2), 2, value); }
    public ByteBuffer putShort(int index, short value) { return store(writable().at(index, 2), 2, value); }

    public char getChar() { return (char)load(take(2), 2); }
    public char getChar(int index) { return (char)load(at(index, 2), 2); }
    public ByteBuffer putChar(char value) { return store(claim(2), 2, value); }
    public ByteBuffer putChar(int index, char value) { return store(writable().at(index, 2), 2, value); }

    public int getInt() { return load(take(4), 4); }
    public int getInt(int index) { return load(at(index, 4), 4); }
    public ByteBuffer putInt(int value) { return store(claim(4), 4, value); }
    public ByteBuffer putInt(int index, int value) { return store(writable().at(index, 4), 4, value); }

    public float getFloat() { return Float.intBitsToFloat(load(take(4), 4)); }
    public float getFloat(int index) { return Float.intBitsToFloat(load(at(index, 4), 4)); }
    public ByteBuffer putFloat(float value) { return store(claim(4), 4, Float.floatToRawIntBits(value)); }
    public ByteBuffer putFloat(int index, float value) {
        return store(writable().at(index, 4), 4, Float.floatToRawIntBits(value));
    }

    public long getLong() { return loadLong(take(8)); }
    public long getLong(int index) { return loadLong(at(index, 8)); }
    public ByteBuffer putLong(long value) { return storeLong(claim(8), value); }
    public ByteBuffer putLong(int index, long value) { return storeLong(writable().at(index, 8), value); }

    public double getDouble() { return Double.longBitsToDouble(loadLong(take(8))); }
    public double getDouble(int index) { return Double.longBitsToDouble(loadLong(at(index, 8))); }
    public ByteBuffer putDouble(double value) { return storeLong(claim(8), Double.doubleToRawLongBits(value)); }
    public ByteBuffer putDouble(int index, double value) {
        return storeLong(writable().at(index, 8), Double.doubleToRawLongBits(value));
    }

    public ByteBuffer get(byte[] to) { return get(to, 0, to.length); }
    public ByteBuffer get(int index, byte[] to) { return get(index, to, 0, to.length); }
    public final ByteBuffer put(byte[] from) { return put(from, 0, from.length); }
    public ByteBuffer put(int index, byte[] from) { return put(index, from, 0, from.length); }

    public ByteBuffer get(byte[] to, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, to.length);
        System.arraycopy(bytes, take(length), to, offset, length);
        return this;
    }

    public ByteBuffer get(int index, byte[] to, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, to.length);
        System.arraycopy(bytes, at(index, length), to, offset, length);
        return this;
    }

    public ByteBuffer put(byte[] from, int offset, int length) {
        writable();
        Objects.checkFromIndexSize(offset, length, from.length);
        System.arraycopy(from, offset, bytes, claim(length), length);
        return this;
    }

    public ByteBuffer put(int index, byte[] from, int offset, int length) {
        writable();
        Objects.checkFromIndexSize(offset, length, from.length);
        System.arraycopy(from, offset, bytes, at(index, length), length);
        return this;
    }

    public ByteBuffer put(ByteBuffer from) {
        if (writable() == from) {
            throw new IllegalArgumentException("A buffer cannot be put in itself");
        }
        int count = from.remaining(), to = claim(count);
        System.arraycopy(from.bytes, from.take(count), bytes, to, count);
        return this;
    }

    public int mismatch(ByteBuffer other) {
        int common = Math.min(remaining(), other.remaining());
        for (int i = 0; i < common; i++) {
            if (get(position + i) != other.get(other.position + i)) {
                return i;
            }
        }
        return remaining() == other.remaining() ? -1 : common;
    }

    public int compareTo(ByteBuffer other) {
        int i = mismatch(other);
        return i < 0 || i == remaining() || i == other.remaining() ? remaining() - other.remaining()
                                                                   : get(position + i) - other.get(other.position + i);
    }

    public boolean equals(Object other) { return other instanceof ByteBuffer buffer && mismatch(buffer) < 0; }

    public int hashCode() {
        int hash = 1;
        for (int i = limit - 1; i >= position; i--) {
            hash = 31 * hash + get(i);
        }
        return hash;
    }

    public String toString() {
        return "java.nio." + (direct ? "Direct" : "Heap") + (readOnly ? "ByteBufferR" : "ByteBuffer") +
            "[pos=" + position + " lim=" + limit + " cap=" + capacity + "]";
    }

    private ByteBuffer writable() {
        if (readOnly) {
            throw new ReadOnlyBufferException();
        }
        return this;
    }

    private ByteBuffer exposed() {
        if (direct) {
            throw new UnsupportedOperationException();
        }
        return writable();
    }

    /** This and the next two give an index in the array. */
    private int at(int index, int count) { return start + Objects.checkFromIndexSize(index, count, limit); }

    private int take(int count) {
        if (count > limit - position) {
            throw new BufferUnderflowException();
        }
        position += count;
        return start + position - count;
    }

    private int claim(int count) {
        if (count > writable().remaining()) {
            throw new BufferOverflowException();
        }
        return take(count);
    }

    private int load(int first, int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = value << 8 | bytes[littleEndian ? first + count - 1 - i : first + i] & 0xff;
        }
        return value;
    }

    private ByteBuffer store(int first, int count, int value) {
        for (int i = 0; i < count; i++) {
            bytes[littleEndian ? first + i : first + count - 1 - i] = (byte)(value >> 8 * i);
        }
        return this;
    }

    private long loadLong(int first) {
        int high = littleEndian ? 4 : 0;
        return (long)load(first + high, 4) << 32 | Integer.toUnsignedLong(load(first + 4 - high, 4));
    }

    private ByteBuffer storeLong(int first, long value) {
        int high = littleEndian ? 4 : 0;
        return store(first + high, 4, (int)(value >> 32)).store(first + 4 - high, 4, (int)value);
    }
}
