package pjsim.regex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import pjsim.internal.Buffers;

/** Runs a {@link Program} on a text. Its choices are kept in an array, so a long text needs no deep stack. */
public final class Backtracker {
    private static final int FAILED = -1;
    private static final int ANYWHERE = -1;

    private final Program program;
    private final int[] code;
    private final CharSequence text;
    private final int firstRegister;

    /** The start and end of each group, or -1, and then the registers. */
    public final int[] slots;

    /** The region to match in, and where the previous match ended. */
    public int from;
    public int to;
    public int previousEnd;

    /**
     * Three words a choice: where to go on, the position, and for a REPEAT its bound. A negative pc restores a slot.
     */
    private int[] stack = new int[24];
    private int top;
    private int position;

    public Backtracker(Program program, CharSequence text) {
        this.program = program;
        this.text = text;
        code = program.code;
        to = text.length();
        firstRegister = 2 * (program.groupNames.size() + 1);
        slots = new int[firstRegister + program.registers];
    }

    /**
     * Looks for the first match that starts from {@code first} to {@code last}, and if {@code whole} ends the region.
     */
    public boolean search(int first, int last, boolean whole) {
        Arrays.fill(slots, -1);
        for (int start = first; start <= last; start++) {
            top = 0;
            if (run(0, start, whole ? to : ANYWHERE)) {
                slots[0] = start;
                slots[1] = position;
                return true;
            }
        }
        return false;
    }

    private void push(int pc, int first, int second) {
        if (top == stack.length) {
            stack = (int[])Buffers.grow(stack, top, top, top * 3);
        }
        stack[top++] = pc;
        stack[top++] = first;
        stack[top++] = second;
    }

    private void set(int slot, int value) {
        push(~slot, slots[slot], 0);
        slots[slot] = value;
    }

    private boolean run(int entry, int start, int end) {
        int base = top;
        position = start;
        for (int pc = entry; pc != FAILED;) {
            if (code[pc] == Program.MATCH && (end == ANYWHERE || position == end)) {
                return true;
            }
            pc = step(pc);
            while (pc == FAILED && top > base) {
                pc = resume();
            }
        }
        return false;
    }

    private int step(int pc) {
        int operand = code[pc] == Program.MATCH ? 0 : code[pc + 1];
        switch (code[pc]) {
        case Program.CHAR:
            return position < to && text.charAt(position++) == operand ? pc + 2 : FAILED;
        case Program.REPEAT:
            return repeat(pc);
        case Program.FORK:
            push(pc, position, 0);
            return pc + operand;
        case Program.JUMP:
            return pc + operand;
        case Program.MARK:
            set(firstRegister + operand, position);
            return pc + 2;
        case Program.CAPTURE:
            set(2 * operand, slots[firstRegister + code[pc + 2]]);
            set(2 * operand + 1, position);
            return pc + 3;
        case Program.JUMP_IF_EMPTY:
            return pc + (slots[firstRegister + operand] == position ? code[pc + 2] : 3);
        case Program.ANCHOR:
            return isAt(operand, code[pc + 2]) ? pc + 3 : FAILED;
        case Program.SAME_AS:
            return takeAgain(operand, code[pc + 2]) ? pc + 3 : FAILED;
        case Program.ENCLOSED:
            return enclosed(operand, pc + 3) ? pc + code[pc + 2] : FAILED;
        default:
            return FAILED;
        }
    }

    /** Takes up the latest choice. */
    private int resume() {
        int bound = stack[--top];
        int saved = stack[--top];
        int pc = stack[--top];
        if (pc < 0) {
            slots[~pc] = saved;
            return FAILED;
        }
        position = saved;
        if (code[pc] == Program.FORK) {
            return pc + code[pc + 2];
        }
        if (code[pc + 4] == Program.GREEDY) {
            position -= Character.charCount(Character.codePointBefore(text, position));
            if (position > bound) {
                push(pc, position, bound);
            }
            return pc + 5;
        }
        if (take(pc, 1) == 0) {
            return FAILED;
        }
        if (bound > 1) {
            push(pc, position, bound - 1);
        }
        return pc + 5;
    }

    /** The bound of a greedy choice is its least position, and that of a lazy one how many more it may take. */
    private int repeat(int pc) {
        int min = code[pc + 2];
        int more = code[pc + 3] - min;
        if (min > 0 && take(pc, min) < min) {
            return FAILED;
        }
        int least = position;
        if (more > 0 && code[pc + 4] == Program.LAZY) {
            push(pc, position, more);
        } else if (more > 0 && take(pc, more) > 0 && code[pc + 4] == Program.GREEDY) {
            push(pc, position, least);
        }
        return pc + 5;
    }

    private int take(int pc, int most) {
        IntPredicate set = program.sets.get(code[pc + 1]);
        int count = 0;
        for (; count < most && position < to; count++) {
            int c = text.charAt(position);
            if (c >= Character.MIN_HIGH_SURROGATE && position + 1 < to) {
                c = Character.codePointAt(text, position);
            }
            if (!set.test(c)) {
                break;
            }
            position += c > Character.MAX_VALUE ? 2 : 1;
        }
        return count;
    }

    private boolean takeAgain(int group, int flags) {
        if (2 * group >= firstRegister || slots[2 * group] < 0) {
            return false;
        }
        for (int i = slots[2 * group]; i < slots[2 * group + 1]; i++, position++) {
            if (position == to || fold(text.charAt(i), flags) != fold(text.charAt(position), flags)) {
                return false;
            }
        }
        return true;
    }

    private static char fold(char c, int flags) { return CharSets.folds(c, flags) ? Character.toLowerCase(c) : c; }

    private boolean enclosed(int kind, int body) {
        int start = position;
        int base = top;
        boolean behind = kind == '<' || kind == '#';
        boolean found = run(body, start, behind ? start : ANYWHERE);
        for (int at = start - 1; behind && !found && at >= from; at--) {
            found = run(body, at, start);
        }
        dropChoices(base);
        if (kind != '>') {
            position = start;
        }
        return found != (kind == '!' || kind == '#');
    }

    /** Forgets the choices above a level, but not how to restore the slots. */
    private void dropChoices(int base) {
        int end = top;
        top = base;
        for (int i = base; i < end; i += 3) {
            if (stack[i] < 0) {
                push(stack[i], stack[i + 1], 0);
            }
        }
    }

    private int charAt(int index) { return index >= from && index < to ? text.charAt(index) : -1; }
    private boolean isWordAt(int index) { return charAt(index) == '_' || Character.isLetterOrDigit(charAt(index)); }

    /** The code point of which this char is the whole or either half. */
    private int pointAround(int index) {
        int first = Character.isLowSurrogate((char)charAt(index)) ? index - 1 : index;
        char high = (char)charAt(first), low = (char)charAt(first + 1);
        return Character.isSurrogatePair(high, low) ? Character.toCodePoint(high, low) : charAt(index);
    }

    private boolean isAt(int kind, int flags) {
        boolean lines = (flags & Pattern.MULTILINE) != 0;
        boolean pairs = (flags & Pattern.UNIX_LINES) == 0;
        boolean inPair = pairs && charAt(position - 1) == '\r' && charAt(position) == '\n';
        switch (kind) {
        case 'A':
            return position == from;
        case 'z':
            return position == to;
        case 'G':
            return position == previousEnd;
        case 'b':
        case 'B':
            if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0) {
                return NamedSets.isWord(pointAround(position - 1)) != NamedSets.isWord(pointAround(position)) ==
                    (kind == 'b');
            }
            return isWordAt(position - 1) != isWordAt(position) == (kind == 'b');
        case '^':
            return !lines
                ? position == from
                : position < to && (position == from || CharSets.isLineEnd(charAt(position - 1), flags) && !inPair);
        default:
            boolean last = position + (pairs && charAt(position) == '\r' && charAt(position + 1) == '\n' ? 2 : 1) == to;
            return position == to ||
                CharSets.isLineEnd(charAt(position), flags) && !inPair && (last || lines && kind == '$');
        }
    }
}
