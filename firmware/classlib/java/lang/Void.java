package java.lang;

/** Stands for the type void. */
public final class Void {
    /** The linker replaces each read of a TYPE field with its class. */
    public static Class<Void> TYPE;
    private Void() {}
}
