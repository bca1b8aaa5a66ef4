import java.math.BigInteger;

/** printf, with every flag on every conversion. */
class Formats extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        System.out.printf("%2$s %s %<s %% %5%|%n", "a", "b");
        for (String format : new String[] {"%", "%q", "%s %s", "%-d", "%.2d", "%d", "%#s", "%,x", "%+ d", "%.f", "%3$s",
                                           "%--2s", "%D"}) {
            show(message(() -> String.format(format, 1.5)));
        }
        for (int i = 0; i < rounds; i++) {
            one("dddxXo",
                pick(anyInt(), anyLong(), (byte)anyInt(), (short)anyInt(), BigInteger.valueOf(anyLong()).pow(3)),
                false);
            one("fffeEgG",
                pick(below(20000) / 200.0 - 50, (float)random.nextDouble(),
                     Math.scalb(random.nextDouble() - 0.5, below(70) - 35), 0.0, -0.0, 9.9999999, Double.NaN, -1 / 0.0),
                true);
            one("sSbBcdh", pick("word", 'x', true, null, 0x20ac), true);
        }
    }

    static void one(String conversions, Object value, boolean precise) {
        String flags = pick("", "", "", "-", "0") + pick("", "", "", "+", " ") + pick("", "", "", "", ",", "(", "#");
        String format = "[%" + flags + (below(8) == 0 ? "" : 1 + below(14)) +
                        (precise && below(3) > 0 ? "." + below(9) : "") +
                        conversions.charAt(below(conversions.length())) + ']';
        show(format, outcome(() -> String.format(format, value)));
    }
}
