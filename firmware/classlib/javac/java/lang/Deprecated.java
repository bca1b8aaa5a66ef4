package java.lang;

/** Known to javac by its name. */
public @interface Deprecated {}
