package java.lang.invoke;

/** What javac names in the invokedynamic of a lambda, which the linker expands. */
public final class LambdaMetafactory {
    public static native CallSite metafactory(MethodHandles.Lookup caller, String name, MethodType factory,
                                              MethodType erased, MethodHandle body, MethodType instantiated);
}

final class CallSite {}

final class MethodHandle {}

final class MethodType {}

final class MethodHandles {
    static final class Lookup {}
}
