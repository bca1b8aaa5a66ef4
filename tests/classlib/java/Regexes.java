import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generated and hand-picked regular expressions. */
class Regexes extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        for (String regex :
             new String[] {"(", "a)", "[a", "*a", "a{2,1}", "[z-a]", "\\y", "\\p{Nope}", "a{x}", "(?z)", "\\k<n>"}) {
            show(outcome(() -> Pattern.compile(regex)));
        }
        String sample = "Ann met Bob, on 2024-03-09.\nab ab \u00c9t\u00e9 1+1\r\n\ud83d\ude00";
        for (String regex : new String[] {"(?<y>\\d{4})-(\\d\\d)", "(\\w+) \\1", "(?i)ann|BOB", "(?m)^.+$", "(?s)\\..+",
                                          "\\p{Lu}\\p{L}+", "\\p{Punct}", "[a-z&&[^aeiou]]+", "\\Q1+1\\E",
                                          "(?<=\\d)\\D", "(?<![a-z])[a-z]", "(?x) a b # comment", "\\R",
                                          "[^\\x00-\\u00ff]", "(?iu)\u00e9", "[]+-]", "(?>a|ab) "}) {
            findAll(regex, sample);
        }
        show("john smith".replaceAll("(?<first>\\w+) (\\w+)", "$2, ${first} \\$"),
             outcome(() -> "a".replaceAll("a", "$2")),
             Pattern.compile("\\d+").matcher("1 22").replaceAll(match -> "<" + match.group().length() + ">"),
             Pattern.compile("o").matcher("foo").results().map(MatchResult::start).toList(),
             "ab".repeat(300).matches("(ab)*"));
        for (int i = 0; i < rounds; i++) {
            String regex = alternatives(2);
            String subject = text("aabbc 1\n", 10);
            findAll(regex, subject);
            show(subject.matches(regex), subject.replaceAll(regex, "<$0>"),
                 Arrays.toString(subject.split(regex, below(4) - 1)));
        }
    }

    static void findAll(String regex, String subject) {
        StringBuilder found = new StringBuilder();
        for (Matcher matcher = Pattern.compile(regex).matcher(subject); matcher.find();) {
            found.append(matcher.start()).append('-').append(matcher.end());
            for (int group = 1; group <= matcher.groupCount(); group++) {
                found.append(':').append(matcher.group(group));
            }
            found.append(' ');
        }
        show(regex, subject.length() > 10 ? "" : subject, found);
    }

    static String alternatives(int depth) {
        return below(4) == 0 ? sequence(depth) + '|' + sequence(depth) : sequence(depth);
    }

    /**
     * Only the outermost groups capture, and none of those repeats: what a failed round leaves behind is unspecified.
     */
    static String sequence(int depth) {
        StringBuilder regex = new StringBuilder();
        for (int i = below(3); i >= 0; i--) {
            int kind = below(depth > 0 ? 10 : 6);
            if (kind == 0) {
                regex.append(pick("^", "$", "\\b", "\\B"));
            } else if (kind < 6) {
                regex.append(pick("a", "b", "c", ".", "[ab]", "[^a]", "\\w", "\\s", "\\D")).append(quantifier());
            } else if (kind < 8) {
                regex.append("(?:").append(alternatives(depth - 1)).append(')').append(quantifier());
            } else {
                regex.append(depth == 2 && kind == 8 ? "(" : pick("(?=", "(?!", "(?>"))
                    .append(alternatives(depth - 1))
                    .append(')');
            }
        }
        return regex.toString();
    }

    static String quantifier() {
        return below(2) == 0 ? "" : pick("*", "+", "?", "{2}", "{1,2}", "{0,3}", "{2,}") + pick("", "", "?", "+");
    }
}
