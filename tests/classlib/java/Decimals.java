import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;

/** BigDecimal, DecimalFormat, and the fused multiply-add that is built on them. */
class Decimals extends Trial {
    static BigDecimal number() {
        return BigDecimal.valueOf(pick(0L, 5L, 999L, 1000L, -25L, 8L, (long)below(100000), anyLong()), below(12) - 3);
    }

    static double modest() {
        return pick(0.0, -0.0, 0.125, 2.5, 1 / 0.0, Double.NaN, (below(200001) - 100000) / 1000.0,
                    Math.scalb(random.nextDouble() - 0.5, below(50) - 20));
    }

    static void arithmetic(BigDecimal a, BigDecimal b, RoundingMode mode) {
        MathContext context = new MathContext(below(8), mode);
        int scale = below(8) - 2;
        show(a, b, mode, context, scale);
        show(a.add(b), a.subtract(b), a.multiply(b), a.pow(below(3)), a.compareTo(b), a.equals(b), a.precision(),
             a.toPlainString(), a.stripTrailingZeros(), a.movePointLeft(scale), a.longValue(), bits(a.doubleValue()),
             String.format("%,10.2f", a));
        show(outcome(() -> a.divide(b)), outcome(() -> a.divide(b, scale, mode)), outcome(() -> a.divide(b, context)),
             outcome(() -> a.setScale(scale, mode)), outcome(() -> a.round(context)),
             outcome(() -> a.divideToIntegralValue(b)), outcome(() -> a.remainder(b).stripTrailingZeros()),
             outcome(a::intValueExact));
    }

    static void format(String pattern) {
        double value = modest();
        BigDecimal exact = number();
        show(pattern, value, exact, outcome(() -> {
                 DecimalFormat format = new DecimalFormat(pattern);
                 return format.format(value) + ' ' + format.format((long)value) + ' ' + format.format(exact);
             }));
    }

    public static void main(String[] arguments) {
        start(arguments);
        show(NumberFormat.getInstance().format(1234567.8915), NumberFormat.getPercentInstance().format(0.256),
             NumberFormat.getCurrencyInstance().format(-1234.5), NumberFormat.getIntegerInstance().format(2.5));
        for (int i = 0; i < rounds; i++) {
            arithmetic(number(), number(), pick(RoundingMode.values()));
            String text =
                pick("", "-", "+") + text("019", 3) + pick("", ".") + text("05", 3) + pick("", "e-3", "E+9", "e");
            show(text, outcome(() -> new BigDecimal(text)), outcome(() -> new BigDecimal(modest())));
            format(pick("", "$", "'#' ") + pick("#", "0", "#,##0", "#,###", "000") +
                   pick("", ".##", ".00", ".0#", ".") + pick("", "%", " m"));
            format(pick("#,##0.00;(#)", "0.0.0", ".##", ".00"));
            double a = modest(), b = modest(), c = pick(modest(), -a * b);
            show(bits(Math.fma(a, b, c)), bits(Math.fma((float)a, (float)b, (float)c)));
        }
    }
}
