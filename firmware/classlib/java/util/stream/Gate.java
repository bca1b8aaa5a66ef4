package java.util.stream;

/** The state of a stage that counts elements or stops early. A stream is used once, so the stage may own it. */
final class Gate {
    private long left;

    /** The last answer of the next stage. A stage that stops by itself while this is true has simply run out. */
    boolean wanted = true;
    Gate(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
        left = count;
    }
    boolean passed(boolean answer) {
        wanted = answer;
        return answer;
    }

    /** Counts an element, and returns whether the count allows another. */
    boolean countDown() { return --left > 0; }

    /** Counts an element, and returns whether the count was used up before it. */
    boolean isThrough() { return left-- <= 0; }
}
