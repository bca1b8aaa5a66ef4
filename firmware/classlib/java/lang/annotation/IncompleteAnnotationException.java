package java.lang.annotation;

/** The type has gained an element since the annotation was compiled. */
public class IncompleteAnnotationException extends RuntimeException {
    public IncompleteAnnotationException(Class<? extends Annotation> type, String element) {
        super(type.getName() + " missing element " + element);
    }
}
