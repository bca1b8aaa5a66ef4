package java.nio;

/** The cursors of a buffer: mark <= position <= limit <= capacity. */
public abstract class Buffer {
    static final int NO_MARK = -1;

    final int capacity;
    int position, limit, mark = NO_MARK;

    Buffer(int capacity) { this.capacity = limit = capacity; }
    public abstract boolean isReadOnly();
    public abstract boolean isDirect();
    public abstract boolean hasArray();
    public abstract Object array();
    public abstract int arrayOffset();
    public abstract Buffer slice();
    public abstract Buffer slice(int index, int length);
    public abstract Buffer duplicate();
    public final int capacity() { return capacity; }
    public final int position() { return position; }
    public final int limit() { return limit; }
    public final int remaining() { return limit - position; }
    public final boolean hasRemaining() { return position < limit; }

    public Buffer position(int wanted) {
        position = within(wanted, limit, "position");
        mark = mark > position ? NO_MARK : mark;
        return this;
    }

    public Buffer limit(int wanted) {
        limit = within(wanted, capacity, "limit");
        return position(Math.min(position, limit));
    }

    private static int within(int value, int most, String what) {
        if (value < 0 || value > most) {
            throw new IllegalArgumentException("The " + what + " " + value + " is not from 0 to " + most);
        }
        return value;
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark == NO_MARK) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() { return restart(capacity); }
    public Buffer flip() { return restart(position); }
    public Buffer rewind() { return restart(limit); }

    private Buffer restart(int end) {
        limit = end;
        position = 0;
        mark = NO_MARK;
        return this;
    }
}
