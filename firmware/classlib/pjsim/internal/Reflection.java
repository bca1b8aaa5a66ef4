package pjsim.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Modifier;

/**
 * What java.lang.Class and java.lang.reflect are built on. The linker looks at which of these methods are reachable to
 * decide what to link (toolchain/classfile/reflection.c), so their names matter.
 */
public final class Reflection {
    /* The words of ClassRow and MemberRow in toolchain/java/descriptions.c. Both begin with the first three. */
    public static final int MODIFIERS = 0;
    public static final int SIGNATURE = 1;
    public static final int ANNOTATIONS = 2;

    public static final int DECLARING = 3;
    public static final int ENCLOSING = 4;
    public static final int SIMPLE_NAME = 5;
    public static final int NEST = 6;
    public static final int INTERFACES = 7;
    public static final int CLASSES = 8;
    public static final int FIELDS = 9;
    public static final int METHODS = 10;
    private static final int DEFAULT_ACCESSOR = 11;
    private static final int DEFAULT_MODIFIERS = 12;
    private static final int BLANK_ACCESSOR = 13;
    private static final int CAN_INITIALIZE = 14;
    public static final int HAS_INITIALIZER = 15;

    public static final int NAME = 3;
    public static final int DESCRIPTOR = 4;
    public static final int TYPE = 5;
    public static final int PARAMETERS = 6;
    public static final int THROWN = 7;
    public static final int ACCESSOR = 8;
    public static final int WRITE_ACCESSOR = 9;
    static final int MEMBER_BYTES = 40;

    private static final int NO_CONSTRUCTOR = -1;
    private static final int FRAMES_TO_CALLER = 8;

    private Reflection() {}

    /* The linker writes the code of these: see toolchain/classfile/accessors.h. */
    public static Object read(int accessor, Object target, Object value, Object[] arguments) { return null; }
    public static Object write(int accessor, Object target, Object value, Object[] arguments) { return null; }
    public static Object call(int accessor, Object target, Object value, Object[] arguments) { return null; }
    public static Object construct(int accessor, Object target, Object value, Object[] arguments) { return null; }
    static Object makeDefault(int accessor, Object target, Object value, Object[] arguments) { return null; }
    static Object makeBlank(int accessor, Object target, Object value, Object[] arguments) { return null; }
    static Object makeAnnotations(int accessor, Object target, Object value, Object[] arguments) { return null; }

    /** The address of a word of the class's description, or 0 for an array or primitive type. */
    private static int fact(Class<?> type, int word) {
        int row = Image.description(type);
        return row == 0 ? 0 : row + word * Integer.BYTES;
    }

    public static int number(Class<?> type, int word) {
        int address = fact(type, word);
        return address == 0 ? 0 : Image.word(address);
    }

    public static int number(int member, int word) { return Image.word(member + word * Integer.BYTES); }
    public static Class<?> type(Class<?> type, int word) {
        return number(type, word) == 0 ? null : at(fact(type, word));
    }
    public static Class<?> type(int member, int word) { return at(member + word * Integer.BYTES); }

    private static Class<?> at(int address) {
        int word = Image.word(address);
        if ((word & 1) != 0) {
            throw Missing.pjsim$noClass(number(word - 1, 0), Utf8.fromImage(number(word - 1, 1)));
        }
        return Image.mirror(address);
    }

    public static int count(int list) { return list == 0 ? 0 : Image.word(list); }

    public static Class<?>[] types(int list) {
        Class<?>[] types = new Class<?>[ count(list) ];
        for (int i = 0; i < types.length; i++) {
            types[i] = type(list, i + 1);
        }
        return types;
    }

    /** The list of the class's FIELDS or METHODS. */
    static int members(Class<?> type, int word) { return number(type, word); }

    /** The class or array class with a name as Class.getName gives it, or null. */
    public static Class<?> find(String name) {
        if (name.startsWith("[")) {
            Class<?> component = name.startsWith("[[") ? find(name.substring(1))
                                 : name.startsWith("[L") && name.endsWith(";")
                                     ? find(name.substring(2, name.length() - 1))
                                 : name.length() == 2 && name.charAt(1) != 'V' ? primitive(name.charAt(1))
                                                                               : null;
            return component == null || name.startsWith("[L[") ? null : Machine.newArray(component, 0).getClass();
        }
        int row = Image.search(Image.classNames(), 2 * Integer.BYTES, name);
        if (row == 0) {
            Missing.noteName(Missing.CLASS, name);
        }
        return row == 0 ? null : type(row, 1);
    }

    static Class<?> primitive(char letter) {
        return switch (letter) {
            case 'Z' -> boolean.class;
            case 'B' -> byte.class;
            case 'C' -> char.class;
            case 'S' -> short.class;
            case 'I' -> int.class;
            case 'J' -> long.class;
            case 'F' -> float.class;
            case 'D' -> double.class;
            case 'V' -> void.class;
            default -> null;
        };
    }

    /** Returns false if the image has the class without its initialiser. */
    public static boolean initialize(Class<?> type) {
        if (!type.isArray() && number(type, CAN_INITIALIZE) == 0) {
            Missing.noteName(Missing.CLASS, type.getName());
            return false;
        }
        Machine.initialize(type);
        return true;
    }

    /** Returns the accessor, unless the linker has made none. */
    public static int linked(int accessor, Class<?> owner) {
        if (accessor == 0) {
            Missing.noteName(Missing.MEMBERS, owner.getName());
            throw new LinkageError("the members of " + owner.getName() + " were not linked for reflection");
        }
        return accessor;
    }

    /** As Class.newInstance does, for a caller who needs access to the constructor or, if it is null, does not. */
    public static Object instantiate(Class<?> type, Class<?> caller)
        throws InstantiationException, IllegalAccessException {
        int modifiers = number(type, DEFAULT_MODIFIERS);
        if (Modifier.isAbstract(type.getModifiers()) || modifiers == NO_CONSTRUCTOR) {
            throw new InstantiationException(modifiers == NO_CONSTRUCTOR || fact(type, 0) == 0 ? type.getName() : null);
            }
            if (caller != null) {
                checkAccess(caller, type, modifiers, type);
            }
            return makeDefault(linked(number(type, DEFAULT_ACCESSOR), type), null, null, null);
    }

    /** An instance on which only the constructor of its first superclass that is not Serializable has run, or null. */
    public static Object blank(Class<?> type) {
        return makeBlank(number(type, BLANK_ACCESSOR), null, null, new Object[1]);
    }

    public static Object newArrays(Class<?> elementType, int[] lengths, int dimension) {
        Class<?> component = elementType;
        for (int i = dimension + 1; i < lengths.length; i++) {
            component = Machine.newArray(component, Math.min(lengths[i], 0)).getClass();
        }
        Object array = Machine.newArray(component, lengths[dimension]);
        for (int i = 0; dimension + 1 < lengths.length && i < lengths[dimension]; i++) {
            ((Object[])array)[i] = newArrays(elementType, lengths, dimension + 1);
        }
        return array;
    }

    /** The class whose code has called into reflection. */
    public static Class<?> caller() {
        int[] pcs = new int[FRAMES_TO_CALLER];
        int count = Math.min(Machine.backtrace(pcs), pcs.length);
        for (int i = 0; i < count; i++) {
            Class<?> owner = Image.ownerOf(pcs[i]);
            if (owner != Machine.class && owner != Reflection.class && owner != Class.class &&
                !(Image.isInLibrary(owner) && AccessibleObject.class.isAssignableFrom(owner))) {
                return owner;
            }
        }
        return Reflection.class;
    }

    /** `target` is the class of the object whose member is used, or null for a static one. */
    public static boolean mayAccess(Class<?> caller, Class<?> owner, int modifiers, Class<?> target) {
        if (Modifier.isPrivate(modifiers)) {
            return number(caller, NEST) == number(owner, NEST);
        }
        boolean inherits = owner.isAssignableFrom(caller) && (target == null || caller.isAssignableFrom(target));
        return isExported(owner) && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers) && inherits) ||
            caller.getPackageName().equals(owner.getPackageName());
    }

    /** To the JVM a protected class is public. */
    public static boolean isExported(Class<?> type) {
        return (number(type, MODIFIERS) & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    public static void checkAccess(Class<?> caller, Class<?> owner, int modifiers, Class<?> target)
        throws IllegalAccessException {
        if (!mayAccess(caller, owner, modifiers, target)) {
            throw new IllegalAccessException(caller + " cannot access a member of " + owner + " with modifiers \"" +
                                             Modifier.toString(modifiers) + "\"");
        }
    }
}
