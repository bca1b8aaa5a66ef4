package java.io;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import pjsim.internal.Image;

/** Writes objects as the JDK does. Primitive data between them goes into blocks. */
public class ObjectOutputStream extends OutputStream implements ObjectOutput {
    private static final int LONGEST_BLOCK = 1024;

    private final DataOutputStream out;
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();
    private final Map<Object, Integer> handles = new IdentityHashMap<>();
    private final Map<Object, Object> replacements = new IdentityHashMap<>();
    private final Map<Class<?>, SerialClass> forms = new HashMap<>();
    private final Map<String, String> descriptors = new HashMap<>();
    /** Whose writeObject is running. */
    private Object current;
    private SerialClass currentForm;

    public ObjectOutputStream(OutputStream target) throws IOException {
        out = new DataOutputStream(target);
        out.writeInt(SerialClass.HEADER);
    }

    public void write(int value) throws IOException {
        if (block.size() == LONGEST_BLOCK) {
            endBlock();
        }
        block.write(value);
    }

    private void endBlock() throws IOException {
        if (block.size() > 0xff) {
            out.write(SerialClass.LONG_BLOCK);
            out.writeInt(block.size());
        } else if (block.size() > 0) {
            out.write(SerialClass.BLOCK);
            out.write(block.size());
        }
        block.writeTo(out);
        block.reset();
    }

    public void flush() throws IOException {
        endBlock();
        out.flush();
    }

    public void close() throws IOException {
        flush();
        out.close();
    }

    public void reset() throws IOException {
        endBlock();
        out.write(SerialClass.RESET);
        handles.clear();
        replacements.clear();
    }

    /** Writes null or a reference if it can. */
    private boolean writeKnown(Object object) throws IOException {
        Integer handle = handles.get(object);
        if (object == null) {
            out.write(SerialClass.NULL);
        } else if (handle != null) {
            out.write(SerialClass.REFERENCE);
            out.writeInt(handle);
        }
        return object == null || handle != null;
    }

    private void assign(Object object) { handles.put(object, SerialClass.FIRST_HANDLE + handles.size()); }

    private SerialClass formOf(Class<?> type) throws IOException {
        SerialClass form = forms.get(type);
        if (form == null) {
            form = SerialClass.of(type);
            Class<?> parent = type.getSuperclass();
            form.parent = parent != null && Serializable.class.isAssignableFrom(parent) ? formOf(parent) : null;
            if (form.parent != null && !Image.isInLibrary(type) && Image.isInLibrary(parent) && parent != Enum.class &&
                parent != Number.class) {
                throw new NotSerializableException(
                    type.getName() + ": pjsim has no serialized form for a subclass of " + parent.getName());
            }
            forms.put(type, form);
        }
        return form;
    }

    private void writeForm(SerialClass form) throws IOException {
        if (writeKnown(form)) {
            return;
        }
        out.write(SerialClass.DESCRIPTION);
        assign(form);
        out.writeUTF(form.type.getName());
        out.writeLong(form.version);
        out.write(form.flags);
        out.writeShort(form.names.size());
        for (int i = 0; i < form.names.size(); i++) {
            String descriptor = form.descriptors.get(i);
            out.write(descriptor.charAt(0));
            out.writeUTF(form.names.get(i));
            if (descriptor.length() > 1) {
                descriptors.putIfAbsent(descriptor, descriptor);
                writeObject(descriptors.get(descriptor));
            }
        }
        out.write(SerialClass.END_OF_BLOCKS);
        writeForm(form.parent);
    }

    private void begin(int code, Class<?> type, Object object) throws IOException {
        SerialClass form = formOf(type);
        out.write(code);
        writeForm(form);
        assign(object);
    }

    public final void writeObject(Object original) throws IOException {
        endBlock();
        try {
            Object object = replacements.getOrDefault(original, original);
            if (object instanceof Serializable && !handles.containsKey(object) && !object.getClass().isArray()) {
                object = SerialClass.substitute(object, "writeReplace");
                if (object != original) {
                    replacements.put(original, object);
                }
            }
            if (!writeKnown(object)) {
                writeNew(object);
            }
        } catch (ClassNotFoundException thrown) {
            throw new IOException("unexpected exception type", thrown);
        }
    }

    private void writeNew(Object object) throws IOException, ClassNotFoundException {
        Class<?> type = object.getClass();
        if (object instanceof String text) {
            writeString(text);
        } else if (object instanceof Class<?> named) {
            begin(SerialClass.CLASS, named, object);
        } else if (object instanceof Enum<?> constant) {
            begin(SerialClass.ENUM, constant.getDeclaringClass(), object);
            writeString(new String(constant.name()));
        } else if (type.isArray()) {
            begin(SerialClass.ARRAY, type, object);
            out.writeInt(Array.getLength(object));
            char letter = type.getName().charAt(1);
            for (int i = 0, length = Array.getLength(object); i < length; i++) {
                writeValue(letter, Array.get(object, i));
            }
        } else if (object instanceof Externalizable external) {
            begin(SerialClass.OBJECT, type, object);
            external.writeExternal(this);
            endBlock();
            out.write(SerialClass.END_OF_BLOCKS);
        } else if (object instanceof Serializable) {
            begin(SerialClass.OBJECT, type, object);
            writeState(formOf(type), object);
        } else {
            throw new NotSerializableException(type.getName());
        }
    }

    /** A long string is its pieces without their lengths. */
    private void writeString(String text) throws IOException {
        int piece = 0xffff / 3;
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int start = 0; start < text.length(); start += piece) {
            ByteArrayOutputStream part = new ByteArrayOutputStream();
            new DataOutputStream(part).writeUTF(text.substring(start, Math.min(start + piece, text.length())));
            all.write(part.toByteArray(), Short.BYTES, part.size() - Short.BYTES);
        }
        assign(text);
        if (all.size() > 0xffff) {
            out.write(SerialClass.LONG_STRING);
            out.writeLong(all.size());
        } else {
            out.write(SerialClass.STRING);
            out.writeShort(all.size());
        }
        all.writeTo(out);
    }

    private void writeValue(char letter, Object value) throws IOException {
        switch (letter) {
        case 'Z' -> out.writeBoolean((Boolean)value);
        case 'B' -> out.writeByte((Byte)value);
        case 'C' -> out.writeChar((Character)value);
        case 'S' -> out.writeShort((Short)value);
        case 'I' -> out.writeInt((Integer)value);
        case 'J' -> out.writeLong((Long)value);
        case 'F' -> out.writeFloat((Float)value);
        case 'D' -> out.writeDouble((Double)value);
        default -> writeObject(value);
        }
    }

    private void writeFields(SerialClass form, Object object) throws IOException {
        endBlock();
        for (int i = 0; i < form.names.size(); i++) {
            String name = form.names.get(i);
            writeValue(form.descriptors.get(i).charAt(0), Image.isInLibrary(form.type) ? LibraryForms.fieldValue(name, object) : SerialClass.valueOf(SerialClass.field(form.type, name), object));
        }
    }

    private void writeState(SerialClass form, Object object) throws IOException, ClassNotFoundException {
        if (form.parent != null) {
            writeState(form.parent, object);
        }
        Method own = SerialClass.method(form.type, "writeObject", ObjectOutputStream.class);
        if (own == null) {
            writeFields(form, object);
        }
        if ((form.flags & SerialClass.WRITES_MORE) == 0) {
            return;
        }
        Object outer = current;
        SerialClass outerForm = currentForm;
        current = object;
        currentForm = form;
        try {
            if (own == null) {
                LibraryForms.writeMore(form.type, object, this);
            } else {
                SerialClass.call(own, object, this);
            }
        } finally {
            current = outer;
            currentForm = outerForm;
        }
        endBlock();
        out.write(SerialClass.END_OF_BLOCKS);
    }

    public void defaultWriteObject() throws IOException {
        if (current == null) {
            throw new NotActiveException("not in call to writeObject");
        }
        writeFields(currentForm, current);
    }
}
