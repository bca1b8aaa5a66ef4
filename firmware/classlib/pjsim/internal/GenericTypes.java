package pjsim.internal;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The types that are not classes. Each equals any implementation of its interface that says the same. */
final class GenericTypes {
    private GenericTypes() {}

    static final class Parameterized implements ParameterizedType {
        private final Class<?> raw;
        private final Type[] arguments;
        private final Type owner;

        Parameterized(Class<?> raw, Type[] arguments, Type owner) {
            this.raw = raw;
            this.arguments = arguments;
            this.owner = owner;
        }

        public Type getRawType() { return raw; }
        public Type getOwnerType() { return owner; }
        public Type[] getActualTypeArguments() { return arguments.clone(); }
        public int hashCode() { return Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ raw.hashCode(); }

        public boolean equals(Object object) {
            return object instanceof ParameterizedType other && raw.equals(other.getRawType()) &&
                Objects.equals(owner, other.getOwnerType()) && Arrays.equals(arguments, other.getActualTypeArguments());
        }

        public String toString() {
            StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
            for (Type argument : arguments) {
                list.add(argument.getTypeName());
            }
            return (owner == null ? raw.getName() : owner.getTypeName() + '$' + raw.getSimpleName()) + list;
        }
    }

    static final class Array implements GenericArrayType {
        private final Type component;

        Array(Type component) { this.component = component; }
        public Type getGenericComponentType() { return component; }
        public int hashCode() { return component.hashCode(); }
        public String toString() { return component.getTypeName() + "[]"; }

        public boolean equals(Object object) {
            return object instanceof GenericArrayType other && component.equals(other.getGenericComponentType());
        }
    }

    static final class Wildcard implements WildcardType {
        private final Type upper;
        private final Type lower;

        Wildcard(Type upper, Type lower) {
            this.upper = upper;
            this.lower = lower;
        }

        public Type[] getUpperBounds() { return new Type[] {upper}; }
        public Type[] getLowerBounds() { return lower == null ? new Type[0] : new Type[] {lower}; }
        public int hashCode() { return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds()); }

        public boolean equals(Object object) {
            return object instanceof WildcardType other && Arrays.equals(getUpperBounds(), other.getUpperBounds()) &&
                Arrays.equals(getLowerBounds(), other.getLowerBounds());
        }

        public String toString() {
            return lower != null    ? "? super " + lower.getTypeName()
            : upper == Object.class ? "?"
                                    : "? extends " + upper.getTypeName();
        }
    }

    static final class Variable implements TypeVariable<GenericDeclaration> {
        private final String name;
        private final GenericDeclaration declaration;
        private final Supplier<Type[]> bounds;

        Variable(String name, GenericDeclaration declaration, Supplier<Type[]> bounds) {
            this.name = name;
            this.declaration = declaration;
            this.bounds = bounds;
        }

        public String getName() { return name; }
        public GenericDeclaration getGenericDeclaration() { return declaration; }
        public Type[] getBounds() { return bounds.get(); }
        public java.lang.annotation.Annotation[] getDeclaredAnnotations() { return AnnotationValues.declared(0); }
        public int hashCode() { return declaration.hashCode() ^ name.hashCode(); }
        public String toString() { return name; }

        public boolean equals(Object object) {
            return object instanceof Variable other && name.equals(other.name) && declaration.equals(other.declaration);
        }
    }
}
