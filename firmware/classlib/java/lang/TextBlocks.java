package java.lang;

/** What the compiler does to a text block, for strings at run time. */
final class TextBlocks {
    private static final String ESCAPES = "bfnrst'\"\\";
    private static final String ESCAPED = "\b\f\n\r \t'\"\\";

    private TextBlocks() {}

    static String stripIndent(String text) {
        String[] lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
        int common = Integer.MAX_VALUE;
        for (int i = 0; i < lines.length; i++) {
            if (!lines[i].isBlank() || i == lines.length - 1) {
                common = Math.min(common, lines[i].length() - lines[i].stripLeading().length());
            }
        }
        for (int i = 0; i < lines.length; i++) {
            lines[i] = lines[i].isBlank() ? "" : lines[i].substring(common).stripTrailing();
        }
        return String.join("\n", lines);
    }

    private static boolean isOctalAt(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '7';
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length();) {
            char c = text.charAt(at++);
            if (c == '\\') {
                at = translate(text, at, result);
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }

    /** Takes the place after a backslash, and returns the place after its escape. */
    private static int translate(String text, int start, StringBuilder result) {
        char c = start < text.length() ? text.charAt(start) : '\0';
        int end = start + 1;
        if (isOctalAt(text, start)) {
            while (end < start + (c <= '3' ? 3 : 2) && isOctalAt(text, end)) {
                end++;
            }
            result.append((char)Integer.parseInt(text.substring(start, end), 8));
        } else if (ESCAPES.indexOf(c) >= 0) {
            result.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
        } else if (c != '\n' && c != '\r') {
            throw new IllegalArgumentException("Invalid escape sequence: \\" + c);
        }
        return text.startsWith("\r\n", start) ? end + 1 : end;
    }
}
