package java.util;

/** The iterator of Java 1.0. */
public interface Enumeration<E> {
    boolean hasMoreElements();
    E nextElement();
}
