package pjsim.math;

/** The exponential and the hyperbolic functions, by a table of powers of two and a short Taylor series. */
public final class Exponential {
    /** log(2) / 32. The high part is short, so that its multiples are exact. */
    private static final double STEP = 0x1.62e42fefap-6;
    private static final double STEP_LOW = 0x1.cf79abc9e3b3ap-45;

    /** Two to the power of j / 32, as pairs. */
    private static final double[] POWERS = {
        0x1p0,
        0,
        0x1.059b0d3158574p0,
        0x1.d73e2a475b465p-55,
        0x1.0b5586cf9890fp0,
        0x1.8a62e4adc610bp-54,
        0x1.11301d0125b51p0,
        -0x1.6c51039449b3ap-54,
        0x1.172b83c7d517bp0,
        -0x1.19041b9d78a76p-55,
        0x1.1d4873168b9aap0,
        0x1.e016e00a2643cp-54,
        0x1.2387a6e756238p0,
        0x1.9b07eb6c70573p-54,
        0x1.29e9df51fdee1p0,
        0x1.612e8afad1255p-55,
        0x1.306fe0a31b715p0,
        0x1.6f46ad23182e4p-55,
        0x1.371a7373aa9cbp0,
        -0x1.63aeabf42eae2p-54,
        0x1.3dea64c123422p0,
        0x1.ada0911f09ebcp-55,
        0x1.44e086061892dp0,
        0x1.89b7a04ef80dp-59,
        0x1.4bfdad5362a27p0,
        0x1.d4397afec42e2p-56,
        0x1.5342b569d4f82p0,
        -0x1.07abe1db13cadp-55,
        0x1.5ab07dd485429p0,
        0x1.6324c054647adp-54,
        0x1.6247eb03a5585p0,
        -0x1.383c17e40b497p-54,
        0x1.6a09e667f3bcdp0,
        -0x1.bdd3413b26456p-54,
        0x1.71f75e8ec5f74p0,
        -0x1.16e4786887a99p-55,
        0x1.7a11473eb0187p0,
        -0x1.41577ee04992fp-55,
        0x1.82589994cce13p0,
        -0x1.d4c1dd41532d8p-54,
        0x1.8ace5422aa0dbp0,
        0x1.6e9f156864b27p-54,
        0x1.93737b0cdc5e5p0,
        -0x1.75fc781b57ebcp-57,
        0x1.9c49182a3f09p0,
        0x1.c7c46b071f2bep-56,
        0x1.a5503b23e255dp0,
        -0x1.d2f6edb8d41e1p-54,
        0x1.ae89f995ad3adp0,
        0x1.7a1cd345dcc81p-54,
        0x1.b7f76f2fb5e47p0,
        -0x1.5584f7e54ac3bp-56,
        0x1.c199bdd85529cp0,
        0x1.11065895048ddp-55,
        0x1.cb720dcef9069p0,
        0x1.503cbd1e949dbp-56,
        0x1.d5818dcfba487p0,
        0x1.2ed02d75b3707p-55,
        0x1.dfc97337b9b5fp0,
        -0x1.1a5cd4f184b5cp-54,
        0x1.ea4afa2a490dap0,
        -0x1.e9c23179c2893p-54,
        0x1.f50765b6e454p0,
        0x1.9d3e12dd8a18bp-54,
    };

    /** Beyond this, exp(-x) is too small to show beside 1. */
    private static final double LARGE = 40;
    private static final double TINY = 0x1p-54;
    private Exponential() {}
    private static int steps(double x) { return (int)(x * (1 / STEP) + (x < 0 ? -0.5 : 0.5)); }

    /** exp(r) - 1 - r, for r within half a step of zero. */
    private static double series(double r) {
        return r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040))))));
    }

    public static double exp(double x) { return exp(x, 0, 0); }

    /** The exponential of a pair, times two to the power of {@code scale}. */
    static double exp(double x, double xLow, int scale) {
        if (!(x > -750 && x < 750)) {
            return x < 0 ? 0 : x * Double.MAX_VALUE;
        }
        int k = steps(x);
        double r = x - k * STEP + (xLow - k * STEP_LOW);
        int entry = (k & 31) << 1;
        double power = POWERS[entry];
        return Math.scalb(power + (POWERS[entry + 1] + power * (r + series(r))), (k >> 5) + scale);
    }

    private static double expm1(double x, double known) {
        int k = steps(x);
        double r = x - k * STEP;
        double rLow = -k * STEP_LOW;
        int entry = (k & 31) << 1;
        double scale = Exact.powerOfTwo(k >> 5);
        double power = POWERS[entry] * scale;
        double lessOne = power - 1;
        double linear = power * r;
        double sum = lessOne + linear;
        double errors = Exact.sumError(power, -1, lessOne) + Exact.productError(power, r, linear) +
                        Exact.sumError(lessOne, linear, sum);
        return sum - known + (errors + POWERS[entry + 1] * scale * (1 + r) + power * (rLow + series(r + rLow)));
    }

    public static double expm1(double x) {
        if (Math.abs(x) < TINY) {
            return x;
        }
        return Math.abs(x) < 2 * LARGE ? expm1(x, 0) : exp(x) - 1;
    }

    public static double sinh(double x) {
        return Math.abs(x) < TINY ? x : Math.copySign(hyperbolic(Math.abs(x), true), x);
    }

    public static double cosh(double x) { return hyperbolic(Math.abs(x), false); }

    /** With e = expm1(x) and q = e / (e + 1), sinh is (e + q) / 2 and cosh is 1 + (e - q) / 2. */
    private static double hyperbolic(double x, boolean sine) {
        if (!(x < LARGE)) {
            return exp(x, 0, -1);
        }
        double e = expm1(x, 0);
        double eLow = expm1(x, e);
        double divisor = e + 1;
        double q = e / divisor;
        double qLow = Exact.quotientError(e, eLow, divisor, Exact.sumError(e, 1, divisor) + eLow, q);
        double signed = sine ? q : -q;
        double sum = e + signed;
        double low = Exact.sumError(e, signed, sum) + eLow + (sine ? qLow : -qLow);
        double offset = sine ? 0 : 2;
        double total = offset + sum;
        return 0.5 * (total + (Exact.sumError(offset, sum, total) + low));
    }

    public static double tanh(double x) {
        double twice = 2 * Math.abs(x);
        if (!(twice > TINY && twice < LARGE)) {
            return twice >= LARGE ? Math.signum(x) : x;
        }
        double e = expm1(twice, 0);
        double eLow = expm1(twice, e);
        return Math.copySign(Exact.divide(e, eLow, e + 2, Exact.sumError(e, 2, e + 2) + eLow), x);
    }
}
