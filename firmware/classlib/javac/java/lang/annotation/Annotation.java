package java.lang.annotation;

/** The parent of every annotation, with the types that javac consults when it checks one. */
public interface Annotation {}

@interface Target {}

@interface Retention {}

@interface Repeatable {}
