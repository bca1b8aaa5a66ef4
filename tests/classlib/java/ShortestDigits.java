/** Prints numbers of every size beside their bits, for the C library to judge. */
class ShortestDigits extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        for (int i = 0; i < rounds; i++) {
            // Powers of two and subnormal numbers are the hard cases.
            long bits =
                pick(random.nextLong(), random.nextLong() << 52, random.nextLong() >>> 12 + below(52)) & Long.MAX_VALUE;
            double wide = Double.longBitsToDouble(bits);
            float narrow =
                Float.intBitsToFloat(pick((int)(bits >> 32), (int)(bits >> 32) >> 23 << 23, below(1 << below(24))));
            if (Double.isFinite(wide)) {
                System.out.println("double " + bits(wide) + ' ' + wide);
            }
            if (Float.isFinite(narrow)) {
                System.out.println("float " + bits(narrow) + ' ' + narrow);
            }
        }
    }
}
