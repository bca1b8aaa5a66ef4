package java.math;

/** How to choose between the two neighbours of a number. */
public enum RoundingMode {
    UP,
    DOWN,
    CEILING,
    FLOOR,
    HALF_UP,
    HALF_DOWN,
    HALF_EVEN,
    UNNECESSARY;

    /** From one of BigDecimal's ROUND_ constants. */
    public static RoundingMode valueOf(int mode) {
        if (mode < 0 || mode > UNNECESSARY.ordinal()) {
            throw new IllegalArgumentException("argument out of range");
        }
        return values()[mode];
    }

    /** For an inexact result. `half` compares what was dropped with one half. */
    boolean movesFromZero(int sign, int half, boolean odd) {
        if (this == UNNECESSARY) {
            throw new ArithmeticException("Rounding necessary");
        }
        if (compareTo(HALF_UP) < 0) {
            return this == UP || this == (sign > 0 ? CEILING : FLOOR);
        }
        return half != 0 ? half > 0 : this == HALF_UP || this == HALF_EVEN && odd;
    }
}
