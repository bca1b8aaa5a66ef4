package java.io;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pjsim.internal.Image;
import pjsim.internal.Members;
import pjsim.internal.Reflection;
import pjsim.internal.Utf8;

/** A class as a stream of objects describes it, and the codes of that stream. */
final class SerialClass {
    static final int HEADER = 0xaced0005;
    static final int FIRST_HANDLE = 0x7e0000;
    static final int NULL = 0x70;
    static final int REFERENCE = 0x71;
    static final int DESCRIPTION = 0x72;
    static final int OBJECT = 0x73;
    static final int STRING = 0x74;
    static final int ARRAY = 0x75;
    static final int CLASS = 0x76;
    static final int BLOCK = 0x77;
    static final int END_OF_BLOCKS = 0x78;
    static final int RESET = 0x79;
    static final int LONG_BLOCK = 0x7a;
    static final int LONG_STRING = 0x7c;
    static final int ENUM = 0x7e;

    static final int WRITES_MORE = 0x01;
    static final int IS_SERIALIZABLE = 0x02;
    static final int IS_EXTERNALIZABLE = 0x04 | 0x08;
    static final int IS_ENUM = 0x10;

    Class<?> type;
    long version;
    int flags;
    final List<String> names = new ArrayList<>();
    final List<String> descriptors = new ArrayList<>();
    SerialClass parent;

    /** Describes a class of this program, without its parent. */
    static SerialClass of(Class<?> type) throws IOException {
        SerialClass description = new SerialClass();
        description.type = type;
        description.flags = Serializable.class.isAssignableFrom(type) ? IS_SERIALIZABLE : 0;
        if (Enum.class.isAssignableFrom(type)) {
            description.flags |= IS_ENUM;
        } else if (type.isArray()) {
            description.version = defaultVersion(type);
        } else if (description.flags != 0 && (Image.isInLibrary(type) || type.isRecord())) {
            LibraryForms.describe(description);
        } else if (description.flags != 0) {
            description.inspect();
        }
        return description;
    }

    private void inspect() throws IOException {
        version = versionOf(type);
        if (Externalizable.class.isAssignableFrom(type)) {
            flags = IS_EXTERNALIZABLE;
            return;
        }
        flags |= method(type, "writeObject", ObjectOutputStream.class) == null ? 0 : WRITES_MORE;
        Map<String, Field> sorted = new TreeMap<>();
        for (Field field : Members.declaredFields(type, null, false)) {
            if (field.getName().equals("serialPersistentFields")) {
                throw new NotSerializableException(type.getName() + ": pjsim does not support serialPersistentFields");
            }
            sorted.put((field.getType().isPrimitive() ? "0" : "1") + field.getName(), field);
        }
        for (Field field : sorted.values()) {
            if (isStored(field)) {
                names.add(field.getName());
                descriptors.add(field.getType().descriptorString());
            }
        }
    }

    static boolean isStored(Field field) {
        return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
    }

    static Field field(Class<?> type, String name) {
        List<Field> found = Members.declaredFields(type, name, false);
        return found.isEmpty() || !found.get(0).trySetAccessible() ? null : found.get(0);
    }

    static Method method(Class<?> type, String name, Class<?>... parameters) {
        for (Method method : Members.declaredMethods(type, name, false)) {
            if (method.pjsim$takes(parameters) && !Modifier.isStatic(method.getModifiers()) &&
                method.trySetAccessible()) {
                return method;
            }
        }
        return null;
    }

    /** What writeReplace or readResolve makes of an object. */
    static Object substitute(Object object, String name) throws IOException, ClassNotFoundException {
        for (Class<?> owner = object.getClass(); !Image.isInLibrary(owner); owner = owner.getSuperclass()) {
            Method method = method(owner, name);
            if (method != null) {
                return owner == object.getClass() || !Modifier.isPrivate(method.getModifiers()) ? call(method, object)
                                                                                                : object;
            }
        }
        return object;
    }

    static Object call(Method method, Object target, Object... arguments) throws IOException, ClassNotFoundException {
        try {
            return method.invoke(target, arguments);
        } catch (IllegalAccessException | InvocationTargetException wrapper) {
            Throwable thrown = wrapper.getCause();
            if (thrown instanceof ClassNotFoundException absent) {
                throw absent;
            } else if (thrown instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (thrown instanceof Error error) {
                throw error;
            }
            throw thrown instanceof IOException failure ? failure
                                                        : new IOException("unexpected exception type", thrown);
        }
    }

    static Object valueOf(Field field, Object target) {
        return Reflection.read(
            Reflection.linked(Reflection.number(field.pjsim$row(), Reflection.ACCESSOR), field.getDeclaringClass()),
            target, null, null);
    }

    static long versionOf(Class<?> type) throws IOException {
        Field declared = field(type, "serialVersionUID");
        int constant = Modifier.STATIC | Modifier.FINAL;
        return declared != null && (declared.getModifiers() & constant) == constant
            ? ((Number)valueOf(declared, null)).longValue()
            : defaultVersion(type);
    }

    /** The hash of its declarations that section 4.6 of the serialization specification prescribes. */
    private static long defaultVersion(Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(type.getName());
        out.writeInt(type.getModifiers() & (Modifier.PUBLIC | Modifier.FINAL | Modifier.INTERFACE | Modifier.ABSTRACT));
        Map<String, Integer> members = new TreeMap<>();
        for (Class<?> parent : type.isArray() ? new Class<?>[ 0 ] : type.getInterfaces()) {
            members.put(parent.getName(), 0);
        }
        for (String name : members.keySet()) {
            out.writeUTF(name);
        }
        members.clear();
        for (Field field : Members.declaredFields(type, null, false)) {
            if (!Modifier.isPrivate(field.getModifiers()) || isStored(field)) {
                members.put('0' + field.getName() + ' ' + field.getType().descriptorString(),
                            field.getModifiers() & Modifier.fieldModifiers());
            }
        }
        if (Reflection.number(type, Reflection.HAS_INITIALIZER) != 0) {
            members.put("1<clinit> ()V", Modifier.STATIC);
        }
        List<Executable> code = new ArrayList<>(Members.declaredMethods(type, null, false));
        code.addAll(Members.constructors(type, false));
        for (Executable member : code) {
            String descriptor = Utf8.fromImage(Reflection.number(member.pjsim$row(), Reflection.DESCRIPTOR));
            if (!Modifier.isPrivate(member.getModifiers())) {
                members.put((member instanceof Method ? '3' + member.getName() : "2<init>") + ' ' +
                                descriptor.replace('/', '.'),
                            member.getModifiers() & Modifier.methodModifiers());
            }
        }
        for (Map.Entry<String, Integer> member : members.entrySet()) {
            int gap = member.getKey().indexOf(' ');
            out.writeUTF(member.getKey().substring(1, gap));
            out.writeInt(member.getValue());
            out.writeUTF(member.getKey().substring(gap + 1));
        }
        byte[] hash = MessageDigest.pjsim$sha1().digest(bytes.toByteArray());
        return Long.reverseBytes(new DataInputStream(new ByteArrayInputStream(hash)).readLong());
    }
}
