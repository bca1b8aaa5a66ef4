package pjsim.regex;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The text of a regular expression, and the place and flags that its parsers have reached. */
final class Source {
    private String text;
    boolean isBuiltIn;
    int at;
    int flags;
    Source(String text, int flags) {
        this.text = unquote(text);
        this.flags = flags;
    }

    /** Rewrites what stands between \Q and \E with one escape for each special character. */
    private static String unquote(String text) {
        if (!text.contains("\\Q")) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        boolean quoting = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (text.startsWith(quoting ? "\\E" : "\\Q", i)) {
                quoting = !quoting;
                i++;
            } else if (quoting && c < 0x80) {
                plain.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
            } else if (c == '\\' && i + 1 < text.length()) {
                plain.append(c).append(text.charAt(++i));
            } else {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Has the parser read one of the library's own expressions at this place. */
    void detour(String expression, Runnable parser) {
        String outer = text;
        int outerAt = at, outerFlags = flags;
        text = expression;
        at = flags = 0;
        isBuiltIn = true;
        parser.run();
        isBuiltIn = false;
        text = outer;
        at = outerAt;
        flags = outerFlags;
    }

    boolean has(int flag) { return (flags & flag) != 0; }

    /** The next character, or -1 at the end. */
    int peek() { return at < text.length() ? text.codePointAt(at) : -1; }
    int next() {
        int c = peek();
        at += c < 0 ? 0 : Character.charCount(c);
        return c;
    }
    boolean sees(String expected) { return text.startsWith(expected, at); }
    boolean accept(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }
    void skipComments() {
        for (boolean inComment = false; has(Pattern.COMMENTS) && peek() >= 0; at++) {
            inComment = inComment ? peek() != '\n' : peek() == '#';
            if (!inComment && !CharSets.isSpace(peek())) {
                return;
            }
        }
    }

    /** Reads up to a closing character, and skips that. */
    String until(char closing, String complaint) {
        int end = text.indexOf(closing, at);
        if (end < 0) {
            throw error(complaint, text.length());
        }
        String word = text.substring(at, end);
        at = end + 1;
        return word;
    }

    /** Reads a number, or returns -1 if it has too few digits. Digits that would take it over the limit are left. */
    int number(int radix, int minDigits, int maxDigits, int limit) {
        int value = 0;
        int count = 0;
        for (; count < maxDigits; count++, at++) {
            int digit = peek() < 0x80 ? Character.digit(peek(), radix) : -1;
            if (digit < 0 || digit > limit || value > (limit - digit) / radix) {
                break;
            }
            value = value * radix + digit;
        }
        return count < minDigits ? -1 : value;
    }
    PatternSyntaxException error(String description, int index) {
        // A copy, since inferred regions keep for ever whatever an exception may hold.
        return new PatternSyntaxException(description, new String(text), index);
    }
}
