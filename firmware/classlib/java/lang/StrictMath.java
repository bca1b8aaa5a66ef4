package java.lang;

import pjsim.math.StrictLogarithm;

/** The functions of Math. Only log and the exact ones always give the bits that the API prescribes. */
public final class StrictMath {
    public static final double E = Math.E;
    public static final double PI = Math.PI;
    private StrictMath() {}
    public static double sqrt(double x) { return Math.sqrt(x); }
    public static double cbrt(double x) { return Math.cbrt(x); }
    public static double exp(double x) { return Math.exp(x); }
    public static double expm1(double x) { return Math.expm1(x); }
    public static double log(double x) { return StrictLogarithm.log(x); }
    public static double log10(double x) { return Math.log10(x); }
    public static double log1p(double x) { return Math.log1p(x); }
    public static double sin(double x) { return Math.sin(x); }
    public static double cos(double x) { return Math.cos(x); }
    public static double tan(double x) { return Math.tan(x); }
    public static double asin(double x) { return Math.asin(x); }
    public static double acos(double x) { return Math.acos(x); }
    public static double atan(double x) { return Math.atan(x); }
    public static double sinh(double x) { return Math.sinh(x); }
    public static double cosh(double x) { return Math.cosh(x); }
    public static double tanh(double x) { return Math.tanh(x); }
    public static double floor(double x) { return Math.floor(x); }
    public static double ceil(double x) { return Math.ceil(x); }
    public static double rint(double x) { return Math.rint(x); }
    public static double signum(double x) { return Math.signum(x); }
    public static double toRadians(double x) { return Math.toRadians(x); }
    public static double toDegrees(double x) { return Math.toDegrees(x); }
    public static double pow(double a, double b) { return Math.pow(a, b); }
    public static double atan2(double a, double b) { return Math.atan2(a, b); }
    public static double hypot(double a, double b) { return Math.hypot(a, b); }
    public static int abs(int x) { return Math.abs(x); }
    public static int min(int a, int b) { return Math.min(a, b); }
    public static int max(int a, int b) { return Math.max(a, b); }
    public static long abs(long x) { return Math.abs(x); }
    public static long min(long a, long b) { return Math.min(a, b); }
    public static long max(long a, long b) { return Math.max(a, b); }
    public static float abs(float x) { return Math.abs(x); }
    public static float min(float a, float b) { return Math.min(a, b); }
    public static float max(float a, float b) { return Math.max(a, b); }
    public static double abs(double x) { return Math.abs(x); }
    public static double min(double a, double b) { return Math.min(a, b); }
    public static double max(double a, double b) { return Math.max(a, b); }
    public static int round(float x) { return Math.round(x); }
    public static long round(double x) { return Math.round(x); }
    public static double random() { return Math.random(); }
    public static float signum(float x) { return Math.signum(x); }
    public static float copySign(float x, float sign) { return Math.copySign(x, sign); }
    public static double copySign(double x, double sign) { return Math.copySign(x, sign); }
    public static int getExponent(float x) { return Math.getExponent(x); }
    public static int getExponent(double x) { return Math.getExponent(x); }
    public static float scalb(float x, int power) { return Math.scalb(x, power); }
    public static double scalb(double x, int power) { return Math.scalb(x, power); }
    public static float ulp(float x) { return Math.ulp(x); }
    public static double ulp(double x) { return Math.ulp(x); }
    public static float nextUp(float x) { return Math.nextUp(x); }
    public static double nextUp(double x) { return Math.nextUp(x); }
    public static float nextDown(float x) { return Math.nextDown(x); }
    public static double nextDown(double x) { return Math.nextDown(x); }
    public static float nextAfter(float x, double goal) { return Math.nextAfter(x, goal); }
    public static double nextAfter(double x, double goal) { return Math.nextAfter(x, goal); }
    public static double IEEEremainder(double x, double divisor) { return Math.IEEEremainder(x, divisor); }
    public static int floorDiv(int a, int b) { return Math.floorDiv(a, b); }
    public static long floorDiv(long a, long b) { return Math.floorDiv(a, b); }
    public static long floorDiv(long a, int b) { return Math.floorDiv(a, b); }
    public static int floorMod(int a, int b) { return Math.floorMod(a, b); }
    public static long floorMod(long a, long b) { return Math.floorMod(a, b); }
    public static int floorMod(long a, int b) { return Math.floorMod(a, b); }
    public static int toIntExact(long x) { return Math.toIntExact(x); }
    public static int addExact(int a, int b) { return Math.addExact(a, b); }
    public static long addExact(long a, long b) { return Math.addExact(a, b); }
    public static int subtractExact(int a, int b) { return Math.subtractExact(a, b); }
    public static long subtractExact(long a, long b) { return Math.subtractExact(a, b); }
    public static int multiplyExact(int a, int b) { return Math.multiplyExact(a, b); }
    public static long multiplyExact(long a, int b) { return Math.multiplyExact(a, b); }
    public static long multiplyExact(long a, long b) { return Math.multiplyExact(a, b); }
    public static int incrementExact(int x) { return Math.incrementExact(x); }
    public static long incrementExact(long x) { return Math.incrementExact(x); }
    public static int decrementExact(int x) { return Math.decrementExact(x); }
    public static long decrementExact(long x) { return Math.decrementExact(x); }
    public static int negateExact(int x) { return Math.negateExact(x); }
    public static long negateExact(long x) { return Math.negateExact(x); }
    public static int absExact(int x) { return Math.absExact(x); }
    public static long absExact(long x) { return Math.absExact(x); }
    public static long multiplyFull(int a, int b) { return Math.multiplyFull(a, b); }
    public static long multiplyHigh(long a, long b) { return Math.multiplyHigh(a, b); }
    public static double fma(double a, double b, double c) { return Math.fma(a, b, c); }
    public static float fma(float a, float b, float c) { return Math.fma(a, b, c); }
}
