package java.lang.reflect;

public interface TypeVariable<D extends GenericDeclaration> extends Type, AnnotatedElement {
    String getName();
    D getGenericDeclaration();
    Type[] getBounds();
}
