package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** Dates by a pattern such as "yyyy-MM-dd HH:mm", with American names. */
public class SimpleDateFormat extends DateFormat {
    /** Each letter stands at the number of its field in Calendar. The others are variants. */
    private static final String LETTERS = "GyMwWdDEFaKHmsSZ";
    private static final String VARIANTS = "LuhkzX";
    private static final String VARIANTS_OF = "MEKHZZ";
    private static final String[][] NAMES = {
        {"BC", "AD"},
        {"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
         "December"},
        {null, "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"},
        {"AM", "PM"}};
    private static final int MINUTE = 60_000;

    /** A run of one letter, or one character of text if the count is 0. */
    private static final class Part {
        char letter;
        int count;

        int field() {
            return LETTERS.indexOf(VARIANTS.indexOf(letter) < 0 ? letter
                                                                : VARIANTS_OF.charAt(VARIANTS.indexOf(letter)));
        }
        boolean isNumber() { return count > 0 && names() == null && field() != Calendar.ZONE_OFFSET; }

        String[] names() {
            return letter == 'G'                      ? NAMES[0]
            : field() == Calendar.MONTH && count >= 3 ? NAMES[1]
            : letter == 'E'                           ? NAMES[2]
            : letter == 'a'                           ? NAMES[3]
                                                      : null;
        }
    }

    private String pattern;
    private List<Part> parts;

    public SimpleDateFormat() { this("M/d/yy, h:mm a"); }
    public SimpleDateFormat(String pattern) { this(pattern, Locale.getDefault()); }

    public SimpleDateFormat(String pattern, Locale locale) {
        calendar = Calendar.getInstance(locale);
        applyPattern(pattern);
    }

    public String toPattern() { return pattern; }
    public int hashCode() { return pattern.hashCode(); }

    public boolean equals(Object object) {
        return object instanceof SimpleDateFormat other && pattern.equals(other.pattern) &&
            getTimeZone().equals(other.getTimeZone()) && isLenient() == other.isLenient();
    }

    public void applyPattern(String text) {
        List<Part> found = new ArrayList<>();
        boolean isQuoted = false;
        for (int i = 0; i < text.length(); i++) {
            Part part = new Part();
            part.letter = text.charAt(i);
            if (part.letter == '\'' && !text.startsWith("'", i + 1)) {
                isQuoted = !isQuoted;
                continue;
            }
            i += part.letter == '\'' ? 1 : 0;
            if (!isQuoted && (part.letter | ' ') >= 'a' && (part.letter | ' ') <= 'z') {
                for (part.count = 1; i + 1 < text.length() && text.charAt(i + 1) == part.letter; i++) {
                    part.count++;
                }
                if (part.field() < 0 || part.letter == 'z' && part.count > 3) {
                    throw new IllegalArgumentException("Illegal pattern character '" + part.letter + "'");
                }
            }
            found.add(part);
        }
        if (isQuoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        pattern = text;
        parts = found;
    }

    private static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private String text(Part part) {
        int value = calendar.get(part.field());
        String[] names = part.names();
        if (names != null) {
            return part.count < 4 && names[value].length() > 3 ? names[value].substring(0, 3) : names[value];
        }
        if (part.letter == 'Z' || part.letter == 'X') {
            int minutes = Math.abs(value) / MINUTE;
            String hours = (value < 0 ? "-" : "+") + padded(minutes / 60, 2);
            return part.letter == 'Z' ? hours + padded(minutes % 60, 2)
            : value == 0              ? "Z"
            : part.count == 1         ? hours
                                      : hours + (part.count == 2 ? "" : ":") + padded(minutes % 60, 2);
        }
        return part.letter == 'z' ? getTimeZone().getID() : padded(switch (part.letter) {
            case 'y' -> part.count == 2 ? value % 100:
                value;
            case 'M', 'L' -> value + 1; case 'h' -> value == 0 ? 12:
                value;
            case 'k' -> value == 0 ? 24:
                value;
            case 'u' -> value == Calendar.SUNDAY ? 7:
                value - 1;
                default -> value;
        }, part.count);
    }

    public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
        calendar.setTime(date);
        for (Part part : parts) {
            out.append(part.count == 0 ? String.valueOf(part.letter) : text(part));
        }
        return out;
    }

    public Date parse(String text) throws ParseException {
        calendar.clear();
        int at = 0;
        try {
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                while (part.count > 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
                    at++;
                }
                boolean isCrowded = i + 1 < parts.size() && parts.get(i + 1).isNumber();
                at = part.count == 0        ? expect(text.charAt(at) == part.letter, at + 1)
                     : part.isNumber()      ? parseNumber(part, text, at, isCrowded ? at + part.count : text.length())
                          : part.names() != null ? parseName(part, text, at)
                                            : parseZone(text, at);
            }
            return calendar.getTime();
        } catch (IllegalArgumentException | IndexOutOfBoundsException unsuited) {
            throw new ParseException("Unparseable date: \"" + text + "\"", at);
        }
    }

    private static int expect(boolean holds, int end) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
        return end;
    }

    private int parseNumber(Part part, String text, int start, int limit) {
        int end = text.charAt(start) == '-' ? start + 1 : start;
        while (end < limit && Character.isDigit(text.charAt(end))) {
            end++;
        }
        int value = Integer.parseInt(text.substring(start, end));
        int firstYear = Calendar.getInstance().get(Calendar.YEAR) - 80;
        calendar.set(part.field(), switch (part.letter) {
        case 'y'
            -> part.count <= 2 && end - start == 2 && value >= 0 ? firstYear + Math.floorMod(value - firstYear, 100):
            value;
        case 'M', 'L' -> value - 1; case 'h' -> value == 12 ? 0:
            value;
        case 'k' -> value == 24 ? 0:
            value;
            case 'u' -> value % 7 + 1;
            default -> value;
        });
        return end;
    }

    private int parseName(Part part, String text, int start) {
        String[] names = part.names();
        for (int value = 0; value < names.length; value++) {
            String name = names[value];
            if (name != null && text.regionMatches(true, start, name, 0, Math.min(name.length(), 3))) {
                calendar.set(part.field(), value);
                return start + (text.regionMatches(true, start, name, 0, name.length()) ? name.length() : 3);
            }
    }
    return expect(false, start);
}

/** Z, UTC or GMT, or an offset such as +01, +0130 or GMT+01:30. */
private int parseZone(String text, int start) {
    int at = start + (text.startsWith("UTC", start) || text.startsWith("GMT", start) ? 3
                      : text.startsWith("Z", start)                                  ? 1
                                                                                     : 0);
    int offset = 0;
    if (text.startsWith("+", at) || text.startsWith("-", at)) {
        int sign = text.charAt(at) == '-' ? -MINUTE : MINUTE;
        offset = sign * 60 * Integer.parseInt(text.substring(at + 1, at + 3));
        at += text.startsWith(":", at + 3) ? 4 : 3;
        if (at < text.length() && Character.isDigit(text.charAt(at))) {
            offset += sign * Integer.parseInt(text.substring(at, at += 2));
        }
    }
    calendar.set(Calendar.ZONE_OFFSET, offset);
    return expect(at > start, at);
}
}
