package java.lang;

/** A source of characters. The API's method needs java.nio, so here it is only the type that Scanner takes. */
public interface Readable {}
