package pjsim.regex;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Turns a regular expression into a {@link Program}, by recursive descent. */
public final class Compiler {
    private static final int UNBOUNDED = Integer.MAX_VALUE;

    /** Counted groups are copied out, up to this many words of code. */
    private static final int MAX_CODE = 1 << 18;

    /** The letters of the inline flags, at the positions of their bits. */
    private static final String FLAG_LETTERS = "dixm?su?U";

    private final Source source;
    private final CharSets sets;
    private final Program program = new Program();

    private Compiler(String regex, int flags) {
        source = new Source(regex, flags);
        sets = new CharSets(source);
    }

    public static Program compile(String regex, int flags) {
        Compiler compiler = new Compiler(regex, flags);
        compiler.alternatives();
        if (compiler.source.peek() >= 0) {
            throw compiler.source.error("Unmatched closing ')'", compiler.source.at - 1);
        }
        compiler.program.emit(Program.MATCH);
        return compiler.program;
    }

    private void alternatives() {
        int start = program.size;
        for (source.skipComments(); source.peek() >= 0 && source.peek() != '|' && source.peek() != ')';
             source.skipComments()) {
            int atom = program.size;
            atom();
            for (source.skipComments(); quantifier(atom); source.skipComments()) {
                if (source.peek() != '{') {
                    break;
                }
            }
        }
        if (source.accept('|')) {
            program.insert(start, Program.FORK, 3, program.size - start + 5);
            int jump = program.size;
            program.emit(Program.JUMP, 0);
            alternatives();
            program.code[jump + 1] = program.size - jump;
        }
    }

    private void atom() {
        int c = source.next();
        switch (c) {
case '(' -> group();
case '[' -> emitSet(sets.bracketed());
case '.' -> emitSet(sets.dot());
case '^', '$' -> program.emit(Program.ANCHOR, c, source.flags);
case '\\' -> escape();
case '*', '+', '?' -> throw source.error("Dangling meta character '" + (char) c + "'", source.at - 1);
case '{' -> throw source.error("Illegal repetition", source.at);
default -> literal(c);
}
}
private void emitSet(IntPredicate set) { program.emit(Program.REPEAT, program.sets.size(), 1, 1, Program.POSSESSIVE); program.sets.add(set); }
private void literal(int c) {
if (CharSets.folds(c, source.flags) || c > Character.MAX_VALUE) { emitSet(sets.range(c, c)); } else { program.emit(Program.CHAR, c); }
}
private void escape() {
int letter = source.peek();
IntPredicate named = sets.escapedClass();
if (named != null) { emitSet(named); }
else if ("AZzbBG".indexOf(letter) >= 0) { program.emit(Program.ANCHOR, source.next(), source.flags); }
else if (letter >= '1' && letter <= '9') { program.emit(Program.SAME_AS, source.number(10, 1, 9, Math.max(program.groupNames.size(), 9)), source.flags); }
else if (source.sees("k<")) { namedReference(); }
else if (source.accept('X')) { source.detour(NamedSets.CLUSTER, this::alternatives); }
else if (source.accept('R')) { program.emit(Program.FORK, 3, 9, Program.CHAR, '\r', Program.CHAR, '\n', Program.JUMP, 7); emitSet(c -> CharSets.isLineEnd(c, 0) || c == 0xb || c == '\f'); }
else { literal(sets.escapedChar()); }
}
private String groupName() { return source.until('>', "named capturing group is missing trailing '>'"); }
private void namedReference() {
source.at += 2;
String name = groupName();
if (!program.groupNames.contains(name)) { throw source.error("named capturing group <" + name + "> does not exist", source.at - 1); }
program.emit(Program.SAME_AS, program.groupNames.indexOf(name) + 1, source.flags);
}
private void group() {
int outerFlags = source.flags;
int start = program.size;
if (!source.accept('?')) { capturing(null); }
else if (source.sees("<=") || source.sees("<!")) { source.at++; int kind = source.next() == '=' ? '<' :
    '#';
    alternatives();
    enclose(start, kind);
}
else if (source.accept('<')) {
    capturing(groupName());
}
else if ("=!>".indexOf(source.peek()) >= 0) {
    int kind = source.next();
    alternatives();
    enclose(start, kind);
}
else if (inlineFlags()) {
    alternatives();
}
else {
    return;
}
if (!source.accept(')')) {
    throw source.error("Unclosed group", source.at);
}
source.flags = outerFlags;
    }

    /** Returns whether a body follows. Without one, the flags hold to the end of the enclosing group. */
    private boolean inlineFlags() {
        boolean on = true;
        for (int c = source.next(); c != ':'; c = source.next()) {
            int bit = c == '?' ? -1 : FLAG_LETTERS.indexOf(c);
            if (c == ')') {
                return false;
            }
            if (c == '-') {
                on = false;
            } else if (bit < 0) {
                throw source.error("Unknown inline modifier", source.at - 1);
            } else {
                source.flags = on ? source.flags | 1 << bit : source.flags & ~(1 << bit);
            }
        }
        return true;
    }

    private void capturing(String name) {
        if (name != null && program.groupNames.contains(name)) {
            throw source.error("Named capturing group <" + name + "> is already defined", source.at - 1);
        }
        program.groupNames.add(name);
        int group = program.groupNames.size();
        int register = program.registers++;
        program.emit(Program.MARK, register);
        alternatives();
        program.emit(Program.CAPTURE, group, register);
    }

    private void enclose(int start, int kind) {
        program.emit(Program.MATCH);
        program.insert(start, Program.ENCLOSED, kind, program.size - start + 3);
    }

    /** Applies a quantifier, if there is one, to the code from {@code start} on. */
    private boolean quantifier(int start) {
        int c = source.peek();
        if ("*+?{".indexOf(c) < 0) {
            return false;
        }
        source.next();
        int min = c == '+' ? 1 : 0;
        int max = c == '?' ? 1 : UNBOUNDED;
        if (c == '{') {
            min = source.number(10, 1, 10, UNBOUNDED);
            if (min < 0) {
                throw source.error("Illegal repetition", source.at);
            }
            max = !source.accept(',') ? min : source.sees("}") ? UNBOUNDED : source.number(10, 1, 10, UNBOUNDED);
            if (!source.accept('}')) {
                throw source.error("Unclosed counted closure", source.at);
            }
            if (max < min) {
                throw source.error("Illegal repetition range", source.at - 1);
            }
        }
        int mode = source.accept('?') ? Program.LAZY : source.accept('+') ? Program.POSSESSIVE : Program.GREEDY;
        int[] body = Arrays.copyOfRange(program.code, start, program.size);
        program.size = start;
        if (body.length == 2 && body[0] == Program.CHAR) {
            int only = body[1];
            program.sets.add(x -> x == only);
            program.emit(Program.REPEAT, program.sets.size() - 1, min, max, mode);
        } else if (body.length == 5 && body[0] == Program.REPEAT && body[2] == 1 && body[3] == 1) {
            program.emit(Program.REPEAT, body[1], min, max, mode);
        } else {
            repeat(body, min, max, mode);
        }
        return true;
    }

    private void repeat(int[] body, int min, int max, int mode) {
        // A round is a fork, a mark, the body, a test for progress and a jump.
        int round = body.length + 10;
        int optional = max == UNBOUNDED ? 1 : max - min;
        if (min > (MAX_CODE - program.size) / round - optional) {
            throw source.error("Repetition of a group is too large", source.at - 1);
        }
        int start = program.size;
        int end = start + (min + optional) * round;
        int register = program.registers++;
        for (int i = 0; i < min + optional; i++) {
            int exit = end - program.size;
            if (i < min) {
                program.emit(Program.JUMP, 3, 0);
            } else {
                program.emit(Program.FORK, mode == Program.LAZY ? exit : 3, mode == Program.LAZY ? 3 : exit);
            }
            program.emit(Program.MARK, register);
            program.emit(body);
            program.emit(Program.JUMP_IF_EMPTY, register, end - program.size, Program.JUMP,
                         i == min && max == UNBOUNDED ? 2 - round : 2);
        }
        if (mode == Program.POSSESSIVE) {
            enclose(start, '>');
        }
    }
}
