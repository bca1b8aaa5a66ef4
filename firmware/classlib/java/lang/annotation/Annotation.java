package java.lang.annotation;

/** The parent of every type of annotation. */
public interface Annotation {
    Class<? extends Annotation> annotationType();
    boolean equals(Object other);
    int hashCode();
    String toString();
}
