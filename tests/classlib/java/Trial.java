import java.util.Random;

/** What the test programs share. Their arguments are a seed, a number of rounds and perhaps the JVM's release. */
class Trial {
    static Random random;
    static int rounds;

    /** Where JDKs differ the library follows 17, so only that one can tell whether it is right. */
    static boolean againstJava17;

    interface Case {
        Object run() throws Exception;
    }

    interface Action {
        void run() throws Exception;
    }

    static void start(String[] arguments) {
        random = new Random(Long.parseLong(arguments[0]));
        rounds = Integer.parseInt(arguments[1]);
        againstJava17 = arguments.length > 2 && arguments[2].equals("17");
    }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) {
            line.append(value).append(" | ");
        }
        System.out.println(line);
    }

    /** The result, or the class of the exception. */
    static Object outcome(Case body) {
        try {
            return body.run();
        } catch (Exception e) {
            return e.getClass().getName();
        }
    }

    static Object effect(Action body) {
        return outcome(() -> {
            body.run();
            return "done";
        });
    }

    /** The result, or the exception with its message. */
    static Object message(Case body) {
        try {
            return body.run();
        } catch (Exception e) {
            return e;
        }
    }

    static Object messageOf17(Case body) { return againstJava17 ? message(body) : outcome(body); }

    static int below(int bound) { return random.nextInt(bound); }

    @SafeVarargs
    static <T> T pick(T... choices) {
        return choices[below(choices.length)];
    }

    static String text(String alphabet, int maxLength) {
        StringBuilder text = new StringBuilder();
        for (int i = below(maxLength + 1); i > 0; i--) {
            text.append(alphabet.charAt(below(alphabet.length())));
        }
        return text.toString();
    }

    /** Small numbers and extremes are as likely as large ones. */
    static long anyLong() { return below(8) == 0 ? Long.MIN_VALUE + below(3) - 1 : random.nextLong() >> below(64); }

    static int anyInt() { return below(8) == 0 ? Integer.MIN_VALUE + below(3) - 1 : random.nextInt() >> below(32); }

    static double anyDouble() {
        switch (below(5)) {
        case 0:
            return Double.longBitsToDouble(random.nextLong());
        case 1:
            return pick(0.0, -0.0, 0.5, -0.5, 1.0, -1.0, 2.5, Double.NaN, Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE, 0.49999999999999994, 0x1p52 + 1);
        case 2:
            return (below(2001) - 1000) / 8.0;
        default:
            return Math.scalb(random.nextDouble() - 0.5, below(60) - 20);
        }
    }

    static String bits(double value) { return Long.toHexString(Double.doubleToLongBits(value)); }
}
