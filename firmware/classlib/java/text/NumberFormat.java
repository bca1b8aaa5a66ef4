package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;

/** Writes numbers as English does. */
public abstract class NumberFormat extends Format {
    int minimumIntegerDigits;
    int minimumFractionDigits;
    int maximumFractionDigits;
    boolean grouped;
    RoundingMode rounding = RoundingMode.HALF_EVEN;

    NumberFormat() {}
    public static NumberFormat getInstance() { return new DecimalFormat(); }
    public static NumberFormat getInstance(Locale locale) {
        Locale.pjsim$requireEnglish(locale);
        return getInstance();
    }

    public static NumberFormat getNumberInstance() { return getInstance(); }
    public static NumberFormat getNumberInstance(Locale locale) {
        Locale.pjsim$requireEnglish(locale);
        return getInstance();
    }

    public static NumberFormat getIntegerInstance() { return new DecimalFormat("#,##0"); }
    public static NumberFormat getPercentInstance() { return new DecimalFormat("#,##0%"); }
    public static NumberFormat getCurrencyInstance() { return getCurrencyInstance(Locale.US); }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        Locale.pjsim$requireEnglish(locale);
        return new DecimalFormat((locale.equals(Locale.UK) ? "£" : locale.equals(Locale.US) ? "$" : "¤") + "#,##0.00");
    }

    abstract String text(double value);
    abstract String text(BigDecimal value);
    public final String format(double value) { return text(value); }
    public final String format(long value) { return text(new BigDecimal(value)); }

    String text(Object value) {
        if (value instanceof BigDecimal decimal) {
            return text(decimal);
        }
        if (value instanceof Long || value instanceof BigInteger) {
            return text(new BigDecimal(value.toString()));
        }
        if (value instanceof Number number) {
            return text(number.doubleValue());
        }
        throw new IllegalArgumentException("Cannot format given Object as a Number");
    }

    public int getMinimumIntegerDigits() { return minimumIntegerDigits; }
    public int getMinimumFractionDigits() { return minimumFractionDigits; }
    public int getMaximumFractionDigits() { return maximumFractionDigits; }
    public boolean isGroupingUsed() { return grouped; }
    public RoundingMode getRoundingMode() { return rounding; }
    public void setMinimumIntegerDigits(int count) { minimumIntegerDigits = Math.max(count, 0); }
    public void setGroupingUsed(boolean used) { grouped = used; }
    public void setRoundingMode(RoundingMode mode) { rounding = Objects.requireNonNull(mode); }

    public void setMinimumFractionDigits(int count) {
        minimumFractionDigits = Math.max(count, 0);
        maximumFractionDigits = Math.max(maximumFractionDigits, minimumFractionDigits);
    }

    public void setMaximumFractionDigits(int count) {
        maximumFractionDigits = Math.max(count, 0);
        minimumFractionDigits = Math.min(minimumFractionDigits, maximumFractionDigits);
    }

    public boolean equals(Object other) {
        return other instanceof NumberFormat format && getClass() == other.getClass() && grouped == format.grouped &&
            minimumIntegerDigits == format.minimumIntegerDigits &&
            minimumFractionDigits == format.minimumFractionDigits &&
            maximumFractionDigits == format.maximumFractionDigits && rounding == format.rounding;
    }

    public int hashCode() { return minimumIntegerDigits * 31 + maximumFractionDigits; }
}
