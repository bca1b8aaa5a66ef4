package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pjsim.regex.Compiler;
import pjsim.regex.Program;
import pjsim.regex.Splitter;

/** A compiled regular expression. */
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    private final String regex;
    private final int flags;
    final Program program;

    private Pattern(String regex, int flags) {
        if ((flags & ~UNICODE_CHARACTER_CLASS) >>> 1 >= UNICODE_CASE) {
            throw new IllegalArgumentException("Unsupported flags 0x" + Integer.toHexString(flags));
        }
        this.regex = regex;
        this.flags = (flags & UNICODE_CHARACTER_CLASS) != 0 ? flags | UNICODE_CASE : flags;
        program = Compiler.compile((flags & LITERAL) != 0 ? quote(regex) : regex, flags);
    }

    public static Pattern compile(String regex) { return new Pattern(regex, 0); }
    public static Pattern compile(String regex, int flags) { return new Pattern(regex, flags); }
    public static boolean matches(String regex, CharSequence text) { return compile(regex).matcher(text).matches(); }
    public static String quote(String text) { return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"; }
    public Matcher matcher(CharSequence text) { return new Matcher(this, text); }
    public String[] split(CharSequence text) { return split(text, 0); }
    public String[] split(CharSequence text, int limit) { return Splitter.split(text.toString(), this, limit); }
    public Stream<String> splitAsStream(CharSequence text) { return Arrays.stream(split(text)); }
    public Predicate<String> asPredicate() { return text -> matcher(text).find(); }
    public Predicate<String> asMatchPredicate() { return text -> matcher(text).matches(); }
    public String pattern() { return regex; }
    public int flags() { return flags; }
    public String toString() { return regex; }
}
