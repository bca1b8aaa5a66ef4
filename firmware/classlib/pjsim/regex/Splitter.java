package pjsim.regex;

import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into the pieces between its separators, by the rules of String.split. */
public final class Splitter {
    private final String text;
    private final int limit;
    private final ArrayList<String> pieces = new ArrayList<>();
    private int done;

    private Splitter(String text, int limit) {
        this.text = text;
        this.limit = limit;
    }

    /** Most separators are plain text, which needs no compiling. */
    public static String[] split(String text, String regex, int limit) {
        boolean plain = !regex.isEmpty();
        for (int i = 0; i < regex.length(); i++) {
            plain &= "\\^$.|?*+()[{".indexOf(regex.charAt(i)) < 0;
        }
        if (!plain) {
            return split(text, Pattern.compile(regex), limit);
        }
        Splitter splitter = new Splitter(text, limit);
        for (int at = text.indexOf(regex); at >= 0 && splitter.wantsMore(); at = text.indexOf(regex, splitter.done)) {
            splitter.cut(at, at + regex.length());
        }
        return splitter.finish();
    }

    public static String[] split(String text, Pattern pattern, int limit) {
        Splitter splitter = new Splitter(text, limit);
        for (Matcher matcher = pattern.matcher(text); splitter.wantsMore() && matcher.find();) {
            if (matcher.end() > 0) {
                splitter.cut(matcher.start(), matcher.end());
            }
        }
        return splitter.finish();
    }

    private boolean wantsMore() { return limit <= 0 || pieces.size() < limit - 1; }

    private void cut(int start, int end) {
        pieces.add(text.substring(done, start));
        done = end;
    }

    private String[] finish() {
        pieces.add(text.substring(done));
        int count = pieces.size();
        while (limit == 0 && done > 0 && count > 0 && pieces.get(count - 1).isEmpty()) {
            count--;
        }
        String[] result = new String[count];
        for (int i = 0; i < count; i++) {
            result[i] = pieces.get(i);
        }
        return result;
    }
}
