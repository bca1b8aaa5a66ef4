package java.lang;

import java.io.InputStream;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pjsim.internal.AnnotationValues;
import pjsim.internal.Image;
import pjsim.internal.Machine;
import pjsim.internal.Members;
import pjsim.internal.Reflection;
import pjsim.internal.Resources;
import pjsim.internal.Signature;
import pjsim.internal.Utf8;

/** A class, interface, array or primitive type. The linker makes every instance and fills in its fields. */
public final class Class<T> implements Serializable, GenericDeclaration, Type {
    private static final int INTERFACE = 0x200;
    private static final int SYNTHETIC = 0x1000;
    private static final int ANNOTATION = 0x2000;
    private static final int ENUM = 0x4000;
    private static final int PRIMITIVE = 0x10000;
    private static final int ASSERTIONS = 0x20000;

    private int runtimeClass;
    private int nameAddress;
    private int flags;
    private Class<? super T> superclass;
    private Class<?> componentType;

    /** The end of the chain that the constants of an enum form as they are made. */
    Enum<?> lastConstant;
    private Class() {}
    public String getName() { return Utf8.fromImage(nameAddress); }
    public String getTypeName() { return isArray() ? componentType.getTypeName() + "[]" : getName(); }

    /** Takes a dollar sign to separate a nested class from its owner, as javac names them. */
    public String getSimpleName() {
        if (isArray()) {
            return componentType.getSimpleName() + "[]";
        }
        String name = getName();
        int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
        while (start < name.length() && name.charAt(start) >= '0' && name.charAt(start) <= '9') {
            start++;
        }
        return name.substring(start);
    }

    public String descriptorString() {
        if (isPrimitive()) {
            return this == (Object) long.class ? "J"
            : this == (Object)boolean.class    ? "Z"
                                               : String.valueOf((char)(getName().charAt(0) - 'a' + 'A'));
        }
        return (isArray() ? getName() : "L" + getName() + ";").replace('.', '/');
    }

    public String getPackageName() {
        if (isArray()) {
            return componentType.getPackageName();
        }
        String name = getName();
        return isPrimitive() ? "java.lang" : name.substring(0, Math.max(name.lastIndexOf('.'), 0));
    }

    public String toString() { return (isPrimitive() ? "" : isInterface() ? "interface " : "class ") + getName(); }
    public boolean isInterface() { return (flags & INTERFACE) != 0; }
    public boolean isPrimitive() { return (flags & PRIMITIVE) != 0; }
    public boolean isArray() { return componentType != null; }
    public boolean isEnum() { return (flags & ENUM) != 0 && superclass == (Object)Enum.class; }
    public boolean isAnnotation() { return (flags & ANNOTATION) != 0; }
    public boolean isSynthetic() { return (flags & SYNTHETIC) != 0; }
    public boolean isRecord() { return superclass == (Object)Record.class; }
    public boolean desiredAssertionStatus() { return (flags & ASSERTIONS) != 0; }
    public Class<? super T> getSuperclass() { return superclass; }
    public Class<?> getComponentType() { return componentType; }
    public Class<?> componentType() { return componentType; }
    public Class<?> arrayType() { return Machine.newArray(this, 0).getClass(); }
    public boolean isInstance(Object object) { return object != null && isAssignableFrom(object.getClass()); }

    public boolean isAssignableFrom(Class<?> other) {
        return other == this || !other.isPrimitive() && !isPrimitive() && Machine.isSubtype(other, this);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
        }
        return (T)object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> type) {
        if (!type.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>)this;
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        if (!isEnum()) {
            return null;
        }
        Machine.initialize(this);
        Object[] constants = (Object[])Machine.newArray(this, lastConstant == null ? 0 : lastConstant.ordinal() + 1);
        for (Enum<?> constant = lastConstant; constant != null; constant = constant.previous) {
            constants[constant.ordinal()] = constant;
        }
        return (T[])constants;
    }

    /* ---- Loading and resources ---- */

    public static Class<?> forName(String name) throws ClassNotFoundException {
        return found(name, Reflection.find(name), true);
    }

    public static Class<?> forName(String name, boolean initialize, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = loader == null || name.startsWith("[") ? Reflection.find(name) : loader.loadClass(name);
        return found(name, loader == null && type != null && !Image.isInLibrary(type) ? null : type, initialize);
    }

    private static Class<?> found(String name, Class<?> type, boolean initialize) throws ClassNotFoundException {
        if (type == null || initialize && !Reflection.initialize(type)) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    /** The class of a lambda that captures nothing counts as the library's, whoever wrote it. */
    public ClassLoader getClassLoader() {
        boolean isLibrarys = Image.isInLibrary(this) && (!isSynthetic() || getName().startsWith("java."));
        return isLibrarys ? null : ClassLoader.getSystemClassLoader();
    }

    public Package getPackage() { return isArray() || isPrimitive() ? null : Package.named(getPackageName()); }
    public InputStream getResourceAsStream(String name) { return Resources.open(resourcePath(name)); }
    public URL getResource(String name) { return Resources.locate(resourcePath(name)); }

    private String resourcePath(String name) {
        String folder = getPackageName().replace('.', '/');
        return name.startsWith("/") ? name.substring(1) : folder.isEmpty() ? name : folder + "/" + name;
    }

    /* ---- The declaration ---- */

    public int getModifiers() {
        if (isArray() || isPrimitive()) {
            int access = isArray() ? componentType.getModifiers() & Modifier.constructorModifiers() : Modifier.PUBLIC;
            return access | Modifier.ABSTRACT | Modifier.FINAL;
        }
        return Reflection.number(this, Reflection.MODIFIERS);
    }

    public Class<?>[] getInterfaces() {
        return isArray() ? new Class<?>[] {Cloneable.class, Serializable.class}
                         : Reflection.types(Reflection.number(this, Reflection.INTERFACES));
    }

    public Class<?> getDeclaringClass() { return Reflection.type(this, Reflection.DECLARING); }
    public Class<?> getEnclosingClass() { return Reflection.type(this, Reflection.ENCLOSING); }
    public Class<?>[] getDeclaredClasses() { return Reflection.types(Reflection.number(this, Reflection.CLASSES)); }
    public boolean isMemberClass() { return Reflection.number(this, Reflection.DECLARING) != 0; }
    public boolean isAnonymousClass() {
        return "".equals(Utf8.fromImage(Reflection.number(this, Reflection.SIMPLE_NAME)));
    }
    public boolean isLocalClass() { return isNested() && !isMemberClass() && !isAnonymousClass(); }
    private boolean isNested() { return Reflection.number(this, Reflection.SIMPLE_NAME) != 0; }

    public Class<?>[] getClasses() {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> owner = this; owner != null; owner = owner.superclass) {
            for (Class<?> member : owner.getDeclaredClasses()) {
                if (Modifier.isPublic(member.getModifiers())) {
                    all.add(member);
                }
            }
        }
        return all.toArray(new Class<?>[ 0 ]);
    }

    public String getCanonicalName() {
        if (!isArray() && !isMemberClass()) {
            return isNested() || isSynthetic() ? null : getName();
        }
        String start = (isArray() ? componentType : getDeclaringClass()).getCanonicalName();
        return start == null ? null
        : isArray()          ? start + "[]"
                             : start + "." + Utf8.fromImage(Reflection.number(this, Reflection.SIMPLE_NAME));
    }

    public Annotation[] getAnnotations() { return AnnotationValues.withInherited(this); }
    public Annotation[] getDeclaredAnnotations() {
        return AnnotationValues.declared(Reflection.number(this, Reflection.ANNOTATIONS));
    }
    public TypeVariable<Class<T>>[] getTypeParameters() {
        return Signature.variables(Reflection.number(this, Reflection.SIGNATURE), this);
    }

    public Type getGenericSuperclass() {
        Signature signature = Signature.of(Reflection.number(this, Reflection.SIGNATURE), this);
        return signature == null || isInterface() ? superclass : signature.readSupertypes()[0];
    }

    public Type[] getGenericInterfaces() {
        Signature signature = Signature.of(Reflection.number(this, Reflection.SIGNATURE), this);
        if (signature == null) {
            return getInterfaces();
        }
        Type[] supertypes = signature.readSupertypes();
        return Arrays.copyOfRange(supertypes, 1, supertypes.length);
    }

    /* ---- Members ---- */

    @SuppressWarnings("unchecked")
    public T newInstance() throws InstantiationException, IllegalAccessException {
        return (T)Reflection.instantiate(this, Reflection.caller());
    }

    public Field[] getFields() { return Members.addFields(new ArrayList<>(), this, null).toArray(new Field[0]); }
    public Field[] getDeclaredFields() { return Members.declaredFields(this, null, false).toArray(new Field[0]); }
    public Method[] getMethods() { return Members.methods(this, null).toArray(new Method[0]); }
    public Method[] getDeclaredMethods() { return Members.declaredMethods(this, null, false).toArray(new Method[0]); }
    public Constructor<?>[] getConstructors() {
        return Members.constructors(this, true).toArray(new Constructor<?>[ 0 ]);
    }
    public Constructor<?>[] getDeclaredConstructors() {
        return Members.constructors(this, false).toArray(new Constructor<?>[ 0 ]);
    }

    public Field getField(String name) throws NoSuchFieldException {
        return first(Members.addFields(new ArrayList<>(), this, Objects.requireNonNull(name)), name);
    }

    public Field getDeclaredField(String name) throws NoSuchFieldException {
        return first(Members.declaredFields(this, Objects.requireNonNull(name), false), name);
    }

    private static Field first(List<Field> fields, String name) throws NoSuchFieldException {
        if (fields.isEmpty()) {
            throw new NoSuchFieldException(name);
        }
        return fields.get(0);
    }

    public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return Members.choose(Members.methods(this, Objects.requireNonNull(name)), this, name, parameters);
    }

    public Method getDeclaredMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return Members.choose(Members.declaredMethods(this, Objects.requireNonNull(name), false), this, name,
                              parameters);
    }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Members.constructor(this, true, parameters);
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Members.constructor(this, false, parameters);
    }
}
