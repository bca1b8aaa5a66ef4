package pjsim.regex;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Parses what stands for one character: literals, escapes and classes. */
final class CharSets {
    private final Source source;
    CharSets(Source source) { this.source = source; }
    static boolean isSpace(int c) { return c == ' ' || c >= '\t' && c <= '\r'; }

    static boolean isLineEnd(int c, int flags) {
        return c == '\n' || (flags & Pattern.UNIX_LINES) == 0 && (c == '\r' || c == 0x85 || (c | 1) == 0x2029);
    }

    static boolean isDigit(int c) { return c >= '0' && c <= '9'; }
    static boolean isLetter(int c) { return c < 0x80 && Character.isLetter(c); }

    static boolean folds(int c, int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0 &&
            (c < 0x80 || (flags & (Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS)) != 0);
    }
    IntPredicate dot() {
        int flags = source.flags;
        return source.has(Pattern.DOTALL) ? c -> true : c -> !isLineEnd(c, flags);
    }
    IntPredicate range(int low, int high) {
        int flags = source.flags;
        IntPredicate exact = c -> c >= low && c <= high;
        if (!source.has(Pattern.CASE_INSENSITIVE)) {
            return exact;
        }
        return c
            -> exact.test(c) ||
                   folds(c, flags) && (exact.test(Character.toLowerCase(c)) || exact.test(Character.toUpperCase(c)));
    }

    /** After a backslash: the class that it names, or null with nothing read. */
    IntPredicate escapedClass() {
        int letter = source.peek();
        if ("dswhvpDSWHVP".indexOf(letter) < 0) {
            return null;
        }
        source.next();
        boolean unicode = source.has(Pattern.UNICODE_CHARACTER_CLASS);
        IntPredicate set = switch (letter | 0x20) {
case 'd' -> (unicode ? Character::isDigit : CharSets::isDigit);
case 's' -> (unicode ? NamedSets::isWhiteSpace : CharSets::isSpace);
case 'w' -> (unicode ? NamedSets::isWord : c -> isLetter(c) || isDigit(c) || c == '_');
case 'h' -> c -> " \t\u00a0\u1680\u180e\u202f\u205f\u3000".indexOf(c) >= 0 || c >= 0x2000 && c <= 0x200a;
case 'v' -> c -> isLineEnd(c, 0) || c == 0xb || c == '\f';
default -> property(source.accept('{') ? source.until('}', "Unclosed character family") : String.valueOf((char) source.next()));
};
return letter < 'a' ? set.negate() : set;
    }

    private IntPredicate property(String name) {
        IntPredicate set = source.isBuiltIn ? NamedSets.inCluster(name.charAt(0)) : NamedSets.find(name, source.flags);
        if (set == null) {
            throw source.error("Unknown character property name {" + name + '}', source.at - 1);
        }
        return set;
    }

    /** After a backslash: the character that it stands for. */
    int escapedChar() {
        int letter = source.next();
        int control = "tnrfae".indexOf(letter);
        int c = switch (letter) {
        case '0' -> source.number(8, 1, 3, 0xff); case 'x' -> source.accept('{') ? bracedHex():
            source.number(16, 2, 2, 0xff);
        case 'u' -> source.number(16, 4, 4, 0xffff); case 'c' -> source.next() ^ 0x40;
            default -> control >= 0 ? "\t\n\r\f\7\33".charAt(control):
            isLetter(letter) || isDigit(letter) ? -1 : letter;
        };
        if (c < 0) {
            throw source.error("Illegal/unsupported escape sequence", source.at - 1);
        }
        return c;
    }

    private int bracedHex() {
        int c = source.number(16, 1, 8, Character.MAX_CODE_POINT);
        return source.accept('}') ? c : -1;
    }

    /** After an opening bracket. The answers for ASCII are worked out once, since the parts may be many. */
    IntPredicate bracketed() {
        boolean negated = source.accept('^');
        IntPredicate set = union(true);
        while (source.sees("&&")) {
            source.at += 2;
            IntPredicate other = union(false);
            set = other == null ? set : set.and(other);
        }
        source.next();
        return new Remembered(negated ? set.negate() : set);
    }

    private IntPredicate union(boolean first) {
        IntPredicate set = null;
        for (source.skipComments(); first && set == null || !source.sees("]") && !source.sees("&&");
             source.skipComments()) {
            set = set == null ? member() : set.or(member());
        }
        return set;
    }

    private IntPredicate member() {
        if (source.accept('[')) {
            return bracketed();
        }
        boolean escaped = source.accept('\\');
        IntPredicate named = escaped ? escapedClass() : null;
        if (named != null) {
            return named;
        }
        int low = escaped ? escapedChar() : source.next();
        int high = low;
        if (!source.sees("-]") && !source.sees("-[") && source.accept('-')) {
            high = source.accept('\\') ? escapedChar() : source.next();
        }
        if (high < low || low < 0) {
            throw source.error(low < 0 ? "Unclosed character class" : "Illegal character range", source.at - 1);
        }
        return range(low, high);
    }

    private static final class Remembered implements IntPredicate {
        private final IntPredicate set;

        /** For each ASCII character: 1 in the set, -1 not, 0 not asked yet. */
        private final byte[] answers = new byte[0x80];
        Remembered(IntPredicate set) { this.set = set; }

        public boolean test(int c) {
            if (c >= 0x80) {
                return set.test(c);
            }
            if (answers[c] == 0) {
                answers[c] = (byte)(set.test(c) ? 1 : -1);
            }
            return answers[c] > 0;
        }
    }
}
