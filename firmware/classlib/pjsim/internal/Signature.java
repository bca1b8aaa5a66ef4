package pjsim.internal;

import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;

/** Reads a generic signature (JVMS 4.7.9.1) from left to right. */
public final class Signature {
    private final String text;
    /** The declaration from which type variables are looked up. */
    private final GenericDeclaration scope;
    private int at;

    private Signature(String text, int at, GenericDeclaration scope) {
        this.text = text;
        this.at = at;
        this.scope = scope;
    }

    /** Null if the address is 0, as it is for a declaration that is not generic. */
    public static Signature of(int address, GenericDeclaration scope) {
        return address == 0 ? null : new Signature(Utf8.fromImage(address), 0, scope);
    }

    /** Those of a declaration, which may have no signature. */
    @SuppressWarnings("unchecked")
    public static <D extends GenericDeclaration> TypeVariable<D>[] variables(int address, D declaration) {
        return (TypeVariable<D>[])(address == 0 ? new TypeVariable<?>[ 0 ] : of(address, declaration).readVariables());
    }

    private boolean skip(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private String readName() {
        int start = at;
        while (".;<:".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Bounds may name the variable itself, so they are only read when they are asked for. */
    private TypeVariable<?>[] readVariables() {
        List<TypeVariable<?>> variables = new ArrayList<>();
        for (boolean more = skip('<'); more; more = !skip('>')) {
            String name = readName();
            int bounds = at;
            variables.add(
                new GenericTypes.Variable(name, scope, () -> new Signature(text, bounds, scope).readBounds()));
            for (int depth = 0; depth > 0 || text.charAt(at - 1) != ';' || text.charAt(at) == ':'; at++) {
                depth += text.charAt(at) == '<' ? 1 : text.charAt(at) == '>' ? -1 : 0;
            }
        }
        return variables.toArray(new TypeVariable<?>[ 0 ]);
    }

    private Type[] readBounds() {
        List<Type> bounds = new ArrayList<>();
        while (skip(':')) {
            if (text.charAt(at) != ':') {
                bounds.add(readType());
            }
        }
        return bounds.toArray(new Type[0]);
    }

    private Type[] readUntil(char end) {
        List<Type> types = new ArrayList<>();
        while (at < text.length() && !skip(end)) {
            types.add(readType());
        }
        return types.toArray(new Type[0]);
    }

    /** Of a class: its superclass, then its interfaces. */
    public Type[] readSupertypes() {
        readVariables();
        return readUntil('\0');
    }

    /** Of a method, whose result is read next. */
    public Type[] readParameters() {
        readVariables();
        skip('(');
        return readUntil(')');
    }

    public Type readType() {
        char first = text.charAt(at++);
        switch (first) {
        case 'L':
            return readClass();
        case 'T':
            String name = readName();
            skip(';');
            return lookUp(name);
        case '[':
            Type component = readType();
            return component instanceof Class<?> plain ? plain.arrayType() : new GenericTypes.Array(component);
        case '*':
            return new GenericTypes.Wildcard(Object.class, null);
        case '+':
            return new GenericTypes.Wildcard(readType(), null);
        case '-':
            return new GenericTypes.Wildcard(Object.class, readType());
        default:
            return Reflection.primitive(first);
        }
    }

    private Type readClass() {
        Type type = null;
        String name = null;
        do {
            name = name == null ? readName().replace('/', '.') : name + '$' + readName();
            Class<?> raw = Reflection.find(name);
            if (raw == null) {
                throw new TypeNotPresentException(name, null);
            }
            Type[] arguments = skip('<') ? readUntil('>') : new Type[0];
            Type owner = type instanceof GenericTypes.Parameterized ? type : null;
            type =
                owner == null && arguments.length == 0
                    ? raw
                    : new GenericTypes.Parameterized(raw, arguments, owner == null ? raw.getDeclaringClass() : owner);
        } while (skip('.'));
        skip(';');
        return type;
    }

    private Type lookUp(String name) {
        GenericDeclaration outer = scope;
        while (outer != null) {
            for (TypeVariable<?> variable : outer.getTypeParameters()) {
                if (variable.getName().equals(name)) {
                    return variable;
                }
            }
            outer = outer instanceof Member member ? member.getDeclaringClass() : ((Class<?>)outer).getEnclosingClass();
        }
        throw new UnsupportedOperationException("type variable " + name + " belongs to an enclosing method");
    }
}
