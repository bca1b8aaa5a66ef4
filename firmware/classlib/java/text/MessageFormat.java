package java.text;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Puts arguments in the numbered places of a pattern. */
public class MessageFormat extends Format {
    /** A place, and the text before it. The last part has only text, and the index NO_PLACE. */
    private static final class Part {
        final String text;
        final int index;
        final Function<Object, String> format;
        final boolean isChoice;

        Part(String text, int index, Function<Object, String> format, boolean isChoice) {
            this.text = text;
            this.index = index;
            this.format = format;
            this.isChoice = isChoice;
        }
    }

    private static final int NO_PLACE = -1;

    private String pattern;
    private List<Part> parts;

    public MessageFormat(String pattern) { applyPattern(pattern); }

    public MessageFormat(String pattern, Locale locale) {
        this(pattern);
        Locale.pjsim$requireEnglish(locale);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).text(arguments);
    }

    public final StringBuffer format(Object[] arguments, StringBuffer out, FieldPosition position) {
        return out.append(text(arguments));
    }

    public final StringBuffer format(Object arguments, StringBuffer out, FieldPosition position) {
        return out.append(text(arguments));
    }

    public Object clone() { return super.clone(); }
    public boolean equals(Object other) {
        return other instanceof MessageFormat format && pattern.equals(format.pattern);
    }
    public int hashCode() { return pattern.hashCode(); }

    String text(Object values) {
        Object[] arguments = (Object[])values;
        StringBuilder out = new StringBuilder();
        for (Part part : parts) {
            out.append(part.text);
            if (part.index == NO_PLACE) {
                break;
            }
            if (arguments == null || part.index >= arguments.length) {
                out.append('{').append(part.index).append('}');
            } else {
                String text = arguments[part.index] == null ? "null" : part.format.apply(arguments[part.index]);
                out.append(part.isChoice && text.indexOf('{') >= 0 ? format(text, arguments) : text);
            }
        }
        return out.toString();
    }

    public void applyPattern(String pattern) {
        List<Part> found = new ArrayList<>();
        for (int at = 0;;) {
            StringBuilder text = new StringBuilder();
            at = unquote(pattern, at, "{", text);
            if (at == pattern.length()) {
                found.add(new Part(text.toString(), NO_PLACE, null, false));
                break;
            }
            int end = closingBrace(pattern, at);
            found.add(place(text.toString(), pattern.substring(at + 1, end)));
            at = end + 1;
        }
        this.pattern = pattern;
        parts = found;
    }

    /** Copies text without its quotes, up to one of the stops that is not quoted. Returns where that is. */
    private static int unquote(String text, int start, String stops, StringBuilder out) {
        int at = start;
        for (boolean quoted = false; at < text.length() && (quoted || stops.indexOf(text.charAt(at)) < 0); at++) {
            if (text.startsWith("''", at)) {
                out.append(text.charAt(at++));
            } else if (text.charAt(at) == '\'') {
                quoted = !quoted;
            } else {
                out.append(text.charAt(at));
            }
        }
        return at;
    }

    private static int closingBrace(String pattern, int opening) {
        boolean quoted = false;
        for (int at = opening, depth = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new IllegalArgumentException("Unmatched braces in the pattern.");
    }

    private static Part place(String before, String inside) {
        int first = (inside + ",").indexOf(','), second = (inside + ",,").indexOf(',', first + 1);
        String type = inside.substring(Math.min(first + 1, inside.length()), Math.min(second, inside.length()))
                          .trim()
                          .toLowerCase();
        String style = inside.substring(Math.min(second + 1, inside.length()));
        Function<Object, String> format = switch (type) {
            case "" -> MessageFormat::byClass;
            case "number" -> numbers(style)::format;
            case "date", "time" -> new SimpleDateFormat(datePattern(style, type.equals("time")))::format;
            case "choice" -> value -> choose(style, value);
            default -> throw new IllegalArgumentException("unknown format type: " + type);
        };
        return new Part(before, index(inside.substring(0, first)), format, type.equals("choice"));
    }

    private static int index(String digits) {
        try {
            int index = Integer.parseInt(digits);
            if (index < 0) {
                throw new IllegalArgumentException("negative argument number: " + index);
            }
            return index;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("can't parse argument number: " + digits, e);
        }
    }

    private static String byClass(Object value) {
        if (value instanceof Number) {
            return NumberFormat.getInstance().format(value);
        }
        return value instanceof Date ? new SimpleDateFormat("M/d/yy, h:mm a").format(value) :
                value.toString();
            }

            private static Format numbers(String style) {
                return switch (style.trim().toLowerCase()) {
            case "" -> NumberFormat.getInstance();
            case "integer" -> NumberFormat.getIntegerInstance();
            case "percent" -> NumberFormat.getPercentInstance();
            case "currency" -> NumberFormat.getCurrencyInstance();
            default -> new DecimalFormat(style);
        };
    }

    private static String datePattern(String style, boolean isTime) {
        return switch (style.trim().toLowerCase()) {
            case "short" -> (isTime ? "h:mm a" : "M/d/yy");
            case "", "medium" -> (isTime ? "h:mm:ss a" : "MMM d, yyyy");
            case "long" -> (isTime ? "h:mm:ss a z" : "MMMM d, yyyy");
            case "full" -> (isTime ? "h:mm:ss a zzzz" : "EEEE, MMMM d, yyyy");
                default -> style;
            };
            }

            /** The text of the last choice whose limit the value reaches, or else of the first. */
            private static String choose(String choices, Object value) {
                if (!(value instanceof Number number)) {
                    throw new IllegalArgumentException("Cannot format given Object as a Number");
                }
                String chosen = null;
                for (int at = 0; at < choices.length(); at++) {
                    StringBuilder digits = new StringBuilder(), text = new StringBuilder();
                    int sign = unquote(choices, at, "#<\u2264", digits);
                    if (sign == choices.length()) {
                        break;
                    }
                    at = unquote(choices, sign + 1, "|", text);
                    double limit = Double.parseDouble(digits.toString().replace("\u221e", "Infinity"));
                    if (chosen == null || number.doubleValue() > limit ||
                        number.doubleValue() == limit && choices.charAt(sign) != '<') {
                        chosen = text.toString();
                    }
                }
                if (chosen == null) {
                    throw new IllegalArgumentException("Choice Pattern incorrect: " + choices);
                }
                return chosen;
            }
    }
