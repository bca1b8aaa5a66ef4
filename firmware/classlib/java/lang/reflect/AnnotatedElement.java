package java.lang.reflect;

import java.lang.annotation.Annotation;
import pjsim.internal.AnnotationValues;

public interface AnnotatedElement {
    Annotation[] getDeclaredAnnotations();
    default Annotation[] getAnnotations() { return getDeclaredAnnotations(); }
    default boolean isAnnotationPresent(Class<? extends Annotation> type) { return getAnnotation(type) != null; }
    default<T extends Annotation> T getAnnotation(Class<T> type) {
        return AnnotationValues.select(getAnnotations(), type);
    }

    default<T extends Annotation> T getDeclaredAnnotation(Class<T> type) {
        return AnnotationValues.select(getDeclaredAnnotations(), type);
    }
}
