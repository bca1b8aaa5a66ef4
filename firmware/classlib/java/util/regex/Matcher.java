package java.util.regex;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import pjsim.regex.Backtracker;

/** Matches a pattern against one text. */
public final class Matcher implements MatchResult {
    private final Pattern pattern;
    private CharSequence text;
    private Backtracker engine;
    private boolean matched;
    private int nextStart;
    private int appended;
    Matcher(Pattern pattern, CharSequence text) {
        this.pattern = pattern;
        reset(text);
    }

    public Matcher reset(CharSequence text) {
        this.text = text;
        engine = new Backtracker(pattern.program, text);
        return reset();
    }

    public Matcher reset() { return region(0, text.length()); }

    public Matcher region(int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        engine.from = from;
        engine.to = to;
        engine.previousEnd = from;
        nextStart = from;
        appended = 0;
        matched = false;
        return this;
    }

    public Pattern pattern() { return pattern; }
    public int regionStart() { return engine.from; }
    public int regionEnd() { return engine.to; }

    private boolean search(int first, int last, boolean whole) {
        matched = engine.search(first, last, whole);
        if (matched) {
            engine.previousEnd = end();
            nextStart = Math.max(end(), start() + 1);
        }
        return matched;
    }

    public boolean matches() { return search(engine.from, engine.from, true); }
    public boolean lookingAt() { return search(engine.from, engine.from, false); }
    public boolean find() { return search(nextStart, engine.to, false); }

    public boolean find(int from) {
        Objects.checkIndex(from, text.length() + 1);
        reset();
        engine.previousEnd = from;
        return search(from, engine.to, false);
    }

    public int groupCount() { return pattern.program.groupNames.size(); }

    private int slot(int group, int side) {
        if (!matched) {
            throw new IllegalStateException("No match found");
        }
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return engine.slots[2 * group + side];
    }

    private int numberOf(String name) {
        int group = pattern.program.groupNames.indexOf(Objects.requireNonNull(name)) + 1;
        if (group == 0) {
            throw new IllegalArgumentException("No group with name <" + name + '>');
        }
        return group;
    }

    public int start(int group) { return slot(group, 0); }
    public int end(int group) { return slot(group, 1); }

    public String group(int group) {
        return start(group) < 0 ? null : text.subSequence(start(group), end(group)).toString();
    }

    public int start(String name) { return start(numberOf(name)); }
    public int end(String name) { return end(numberOf(name)); }
    public String group(String name) { return group(numberOf(name)); }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, text.toString());
        copy.matched = matched;
        System.arraycopy(engine.slots, 0, copy.engine.slots, 0, engine.slots.length);
        return copy;
    }

    public Stream<MatchResult> results() {
        return Stream.generate(() -> find() ? toMatchResult() : null).takeWhile(Objects::nonNull);
    }

    public static String quoteReplacement(String text) { return text.replace("\\", "\\\\").replace("$", "\\$"); }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        out.append(text, appended, start());
        for (int i = 0; i < replacement.length();) {
            char c = replacement.charAt(i++);
            if (c == '$') {
                i = appendGroup(out, replacement, i);
            } else if (c != '\\') {
                out.append(c);
            } else if (i < replacement.length()) {
                out.append(replacement.charAt(i++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        appended = end();
        return this;
    }

    /** Appends the group that the text after a dollar sign names, and returns where that text ends. */
    private int appendGroup(StringBuilder out, String replacement, int start) {
        int end = replacement.startsWith("{", start) ? replacement.indexOf('}', start) + 1 : 0;
        int group = end > 0 ? numberOf(replacement.substring(start + 1, end - 1)) : digitAt(replacement, start);
        if (group < 0) {
            throw new IllegalArgumentException("Illegal group reference" +
                                               (start == replacement.length() ? ": group index is missing" : ""));
        }
        if (end == 0) {
            for (end = start + 1;
                 digitAt(replacement, end) >= 0 && group * 10 + digitAt(replacement, end) <= groupCount(); end++) {
                group = group * 10 + digitAt(replacement, end);
            }
        }
        if (start(group) >= 0) {
            out.append(text, start(group), end(group));
        }
        return end;
    }

    private static int digitAt(String text, int index) {
        return index < text.length() ? "0123456789".indexOf(text.charAt(index)) : -1;
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        StringBuilder part = new StringBuilder();
        appendReplacement(part, replacement);
        out.append(part);
        return this;
    }

    public StringBuilder appendTail(StringBuilder out) { return out.append(text, appended, text.length()); }
    public StringBuffer appendTail(StringBuffer out) { return out.append(text, appended, text.length()); }

    private String replace(Function<MatchResult, String> replacer, boolean all) {
        StringBuilder out = new StringBuilder();
        for (boolean found = reset().find(); found; found = all && find()) {
            appendReplacement(out, replacer.apply(this));
        }
        return appendTail(out).toString();
    }

    public String replaceAll(String replacement) { return replace(match -> replacement, true); }
    public String replaceFirst(String replacement) { return replace(match -> replacement, false); }
    public String replaceAll(Function<MatchResult, String> replacer) { return replace(replacer, true); }
    public String replaceFirst(Function<MatchResult, String> replacer) { return replace(replacer, false); }

    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + regionStart() + "," + regionEnd() +
            " lastmatch=" + (matched ? group() : "") + "]";
    }
}
