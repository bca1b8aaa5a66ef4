package java.io;

/** A marker that programs may implement. Nothing here serialises. */
public interface Serializable {}
