package java.text;

import java.math.BigDecimal;

/** Writes numbers by a pattern such as "$#,##0.00". Patterns with an exponent are refused. */
public class DecimalFormat extends NumberFormat {
    private static final String NUMERIC = "#0,.";

    private Affixes positive;
    private Affixes negative;
    private int groupSize;
    private boolean alwaysShowsPoint;

    /** One half of a pattern, split at its digits. */
    private static final class Affixes {
        final StringBuilder prefix = new StringBuilder();
        final StringBuilder digits = new StringBuilder();
        final StringBuilder suffix = new StringBuilder();
        int multiplier = 1;
        int end;

        Affixes(String pattern, int start) {
            boolean quoted = false;
            for (end = start; end < pattern.length() && (quoted || pattern.charAt(end) != ';'); end++) {
                char c = pattern.charAt(end);
                StringBuilder affix = digits.length() == 0 ? prefix : suffix;
                if (pattern.startsWith("''", end)) {
                    affix.append(pattern.charAt(end++));
                } else if (c == '\'') {
                    quoted = !quoted;
                } else if (quoted) {
                    affix.append(c);
                } else if (NUMERIC.indexOf(c) >= 0) {
                    require(suffix.length() == 0, pattern);
                    digits.append(c);
                } else if (c == 'E' && affix == suffix && suffix.length() == 0) {
                    throw new UnsupportedOperationException("DecimalFormat has no exponents: use %e for " + pattern);
                } else {
                    multiplier = c == '%' ? 100 : c == '‰' ? 1000 : multiplier;
                    affix.append(c);
                }
            }
        }
    }

    public DecimalFormat() { this("#,##0.###"); }
    public DecimalFormat(String pattern) { applyPattern(pattern); }

    private static void require(boolean holds, String pattern) {
        if (!holds) {
            throw new IllegalArgumentException("Malformed pattern \"" + pattern + '"');
        }
    }

    private static int zerosIn(String digits) { return digits.length() - digits.replace("0", "").length(); }

    public void applyPattern(String pattern) {
        positive = new Affixes(pattern, 0);
        negative = positive.end + 1 < pattern.length() ? new Affixes(pattern, positive.end + 1) : null;
        String digits = positive.digits.toString();
        int point = digits.indexOf('.');
        String whole = point < 0 ? digits : digits.substring(0, point);
        String fraction = point < 0 ? "" : digits.substring(point + 1);
        require(!fraction.contains(".") && !fraction.contains(",") && !fraction.contains("#0") &&
                    !whole.replace(",", "").contains("0#") && !whole.endsWith(","),
                pattern);
        grouped = whole.contains(",");
        groupSize = grouped ? whole.length() - 1 - whole.lastIndexOf(',') : 0;
        alwaysShowsPoint = point >= 0 && (whole.isEmpty() || fraction.isEmpty());
        minimumIntegerDigits = zerosIn(whole);
        minimumFractionDigits = zerosIn(fraction);
        maximumFractionDigits = fraction.length();
        if (point >= 0 && zerosIn(digits) == 0) { // "#.##" is read as "0.##", and ".##" as ".0#"
            minimumIntegerDigits = whole.isEmpty() ? 0 : 1;
            minimumFractionDigits = whole.isEmpty() ? Math.min(1, maximumFractionDigits) : 0;
        }
    }

    public int getGroupingSize() { return groupSize; }
    public void setGroupingSize(int size) { groupSize = size; }
    public void setDecimalSeparatorAlwaysShown(boolean shown) { alwaysShowsPoint = shown; }

    /** Rounds the binary value itself, but never shows more digits than identify it. */
    String text(double given) {
        double value = given * positive.multiplier;
        boolean isNegative = Double.doubleToLongBits(value) < 0;
        if (!Double.isFinite(value)) {
            return value != value ? "NaN" : enclosed(isNegative, "∞");
        }
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return enclosed(isNegative,
                        digits(shortest.scale() > maximumFractionDigits ? new BigDecimal(value) : shortest));
    }

    String text(BigDecimal value) {
        return enclosed(value.signum() < 0, digits(value.multiply(new BigDecimal(positive.multiplier))));
    }

    private String enclosed(boolean isNegative, String digits) {
        Affixes affixes = isNegative && negative != null ? negative : positive;
        return (isNegative && negative == null ? "-" : "") + affixes.prefix + digits + affixes.suffix;
    }

    private String digits(BigDecimal value) {
        BigDecimal rounded = value.setScale(Math.min(value.scale(), maximumFractionDigits), rounding).abs();
        int decimals = Math.max(rounded.stripTrailingZeros().scale(), minimumFractionDigits);
        String plain = rounded.setScale(decimals).toPlainString();
        int point = decimals == 0 ? plain.length() : plain.length() - decimals - 1;
        String whole = plain.startsWith("0") && decimals > 0 ? "" : plain.substring(0, point);
        StringBuilder text = new StringBuilder("0".repeat(Math.max(minimumIntegerDigits - whole.length(), 0)));
        text.append(whole);
        for (int at = text.length() - groupSize; grouped && groupSize > 0 && at > 0; at -= groupSize) {
            text.insert(at, ',');
        }
        return text.append(decimals == 0 && alwaysShowsPoint ? "." : plain.substring(point)).toString();
    }

    public boolean equals(Object other) {
        return super.equals(other) && other instanceof DecimalFormat format && groupSize == format.groupSize &&
            alwaysShowsPoint == format.alwaysShowsPoint && positive.multiplier == format.positive.multiplier &&
            enclosed(false, "0").equals(format.enclosed(false, "0")) &&
            enclosed(true, "0").equals(format.enclosed(true, "0"));
    }

    public int hashCode() { return super.hashCode() * 31 + positive.prefix.toString().hashCode(); }
}
