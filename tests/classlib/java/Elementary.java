import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Prints arguments and results of the elementary functions, for the C library to judge. */
class Elementary extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        unary("sqrt", Math::sqrt);
        unary("cbrt", Math::cbrt);
        unary("exp", Math::exp);
        unary("expm1", Math::expm1);
        unary("log", Math::log);
        unary("log10", Math::log10);
        unary("log1p", Math::log1p);
        unary("sin", Math::sin);
        unary("cos", Math::cos);
        unary("tan", Math::tan);
        unary("asin", Math::asin);
        unary("acos", Math::acos);
        unary("atan", Math::atan);
        unary("sinh", Math::sinh);
        unary("cosh", Math::cosh);
        unary("tanh", Math::tanh);
        binary("pow", Math::pow);
        binary("atan2", Math::atan2);
        binary("hypot", Math::hypot);
    }

    static double argument() {
        double unit = 2 * random.nextDouble() - 1;
        return pick(anyDouble(), anyDouble(), unit, unit, unit * 10, unit * 750, 1 + Math.scalb(unit, -below(52)),
                    below(1000) * (Math.PI / 2));
    }

    static void unary(String name, DoubleUnaryOperator function) {
        binary(name, (x, unused) -> function.applyAsDouble(x));
    }

    static void binary(String name, DoubleBinaryOperator function) {
        for (int i = 0; i < rounds; i++) {
            double x = argument();
            double y = argument();
            System.out.println(name + ' ' + bits(x) + ' ' + bits(y) + ' ' + bits(function.applyAsDouble(x, y)));
        }
    }
}
