/** Parsing any floating-point text, and printing the numbers that programs usually have. */
class FloatText extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        for (String text : new String[] {"",
                                         " 1.5f ",
                                         ".",
                                         "1.",
                                         ".5e1D",
                                         "1e",
                                         "e5",
                                         "-NaN",
                                         "+Infinity",
                                         "Infinityf",
                                         "0x1.8p1",
                                         "0x1.8",
                                         "0x.p1",
                                         "1e400",
                                         "-1e-400",
                                         "1e99999999999",
                                         "4.9e-324",
                                         "2.4703282292062327e-324",
                                         "2.4703282292062328e-324",
                                         "2.2250738585072011e-308",
                                         "1.7976931348623158e308",
                                         "1.7976931348623159e308",
                                         "9007199254740993",
                                         "9007199254740993."
                                             + "0".repeat(800) + "1",
                                         "1.00000017881393432617187499",
                                         "3.4028235677973366e38",
                                         "7.006492321624085e-46",
                                         "0x1.00000000000008p0",
                                         "1_0",
                                         "1,5"}) {
            parse(text);
        }
        show(0.0, -0.0, 1.0, 100.0, 0.1 + 0.2, 1e7, 9999999.0, 0.001, 0.00099, 1e21, 1e22, 1.0 / 3, Double.MIN_VALUE,
             Double.MAX_VALUE, Double.MIN_NORMAL, Double.NaN, -1 / 0.0, 0.1f, 1e10f, Float.MIN_VALUE, Float.MAX_VALUE,
             Math.PI, (float)Math.E);
        for (int i = 0; i < rounds; i++) {
            parse(pick("", "-") + text("0123456789", 12) + pick(".", "") + text("0123456789", 12) +
                  pick("", "e" + (below(60) - 30), "E" + (below(660) - 330)));
            parse("0x" + text("0123456789abcdef", 9) + '.' + text("08f", 9) + 'p' + (below(2200) - 1100));
            show(random.nextDouble(), random.nextFloat(), below(100000) / 100.0, (random.nextDouble() - 0.5) * 1e6,
                 random.nextDouble() * 1e-9);
            if (againstJava17) {
                show((double)(anyLong() / 2), (float)(anyLong() / 2));
            }
        }
    }

    static void parse(String text) {
        show(text.length() > 50 ? "long" : text, message(() -> bits(Double.parseDouble(text))),
             outcome(() -> bits(Float.parseFloat(text))));
    }
}
