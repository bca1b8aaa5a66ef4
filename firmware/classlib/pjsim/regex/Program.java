package pjsim.regex;

import java.util.ArrayList;
import java.util.function.IntPredicate;
import pjsim.internal.Buffers;

/**
 * A compiled regular expression: instructions for {@link Backtracker}, each an operation and its operands. Jumps are
 * relative to the start of their instruction, so code can be copied and moved.
 */
public final class Program {
    /** Succeeds. */
    static final int MATCH = 0;

    /** char: takes that character. */
    static final int CHAR = 1;

    /** set, min, max, mode: takes a number of characters of a set. */
    static final int REPEAT = 2;

    /** first, second: goes to the first target, and to the second if that fails. */
    static final int FORK = 3;

    /** target */
    static final int JUMP = 4;

    /** register: notes the position. */
    static final int MARK = 5;

    /** group, register: sets the group to run from the noted position to here. */
    static final int CAPTURE = 6;

    /** register, target: leaves a loop whose last round took nothing. */
    static final int JUMP_IF_EMPTY = 7;

    /** kind, flags: tests the position. The kind is the character that asks for it: ^ $ A Z z b B G. */
    static final int ANCHOR = 8;

    /** group, flags: takes the text of a group again. */
    static final int SAME_AS = 9;

    /**
     * kind, target: runs the code that follows by itself. The kinds are = and ! ahead, &lt; and # behind, &gt; atomic.
     */
    static final int ENCLOSED = 10;

    static final int GREEDY = 0;
    static final int LAZY = 1;
    static final int POSSESSIVE = 2;

    int[] code = new int[32];
    int size;
    final ArrayList<IntPredicate> sets = new ArrayList<>();

    /** The name of each group after the whole match, or null. */
    public final ArrayList<String> groupNames = new ArrayList<>();
    int registers;
    void emit(int... words) { insert(size, words); }
    void insert(int at, int... words) {
        if (size + words.length > code.length) {
            code = (int[])Buffers.grow(code, code.length, size, size + words.length);
        }
        System.arraycopy(code, at, code, at + words.length, size - at);
        System.arraycopy(words, 0, code, at, words.length);
        size += words.length;
    }
}
