package java.io;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import pjsim.internal.Image;
import pjsim.internal.Reflection;

/** Reads the objects that the JDK's ObjectOutputStream, or this library's, has written. */
public class ObjectInputStream extends InputStream implements ObjectInput {
    private static final int NO_CODE = -2;

    private final DataInputStream in;
    private final DataInputStream blocks = new DataInputStream(this);
    private final List<Object> handles = new ArrayList<>();
    private int blockLeft;
    /** A code that was read while looking for a block. */
    private int nextCode = NO_CODE;
    /** Whose readObject is running. */
    private Object current;
    private SerialClass currentForm;

    public ObjectInputStream(InputStream source) throws IOException {
        in = new DataInputStream(source);
        int header = in.readInt();
        if (header != SerialClass.HEADER) {
            throw new StreamCorruptedException("invalid stream header: " + hexadecimal(header, 8));
        }
    }

    private static String hexadecimal(int value, int digits) {
        return Long.toHexString(1L << 32 | Integer.toUnsignedLong(value)).substring(9 - digits).toUpperCase();
    }

    private boolean hasData() throws IOException {
        while (blockLeft == 0 && nextCode == NO_CODE) {
            int code = in.read();
            if (code == SerialClass.BLOCK || code == SerialClass.LONG_BLOCK) {
                blockLeft = code == SerialClass.BLOCK ? in.readUnsignedByte() : length(in.readInt());
            } else if (code == SerialClass.RESET) {
                handles.clear();
            } else {
                nextCode = code;
            }
        }
        return blockLeft > 0;
    }

    private static int length(long value) throws StreamCorruptedException {
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw new StreamCorruptedException("illegal length: " + value);
        }
        return (int)value;
    }

    public int read() throws IOException {
        if (!hasData()) {
            return -1;
        }
        blockLeft--;
        return in.readUnsignedByte();
    }

    public int available() throws IOException {
        return in.available() > 0 && hasData() ? Math.min(blockLeft, in.available()) : 0;
    }
    public void close() throws IOException { in.close(); }
    public void readFully(byte[] bytes) throws IOException { blocks.readFully(bytes); }
    public void readFully(byte[] bytes, int offset, int length) throws IOException {
        blocks.readFully(bytes, offset, length);
    }
    public int skipBytes(int count) throws IOException { return blocks.skipBytes(count); }
    public boolean readBoolean() throws IOException { return blocks.readBoolean(); }
    public byte readByte() throws IOException { return blocks.readByte(); }
    public int readUnsignedByte() throws IOException { return blocks.readUnsignedByte(); }
    public short readShort() throws IOException { return blocks.readShort(); }
    public int readUnsignedShort() throws IOException { return blocks.readUnsignedShort(); }
    public char readChar() throws IOException { return blocks.readChar(); }
    public int readInt() throws IOException { return blocks.readInt(); }
    public long readLong() throws IOException { return blocks.readLong(); }
    public float readFloat() throws IOException { return blocks.readFloat(); }
    public double readDouble() throws IOException { return blocks.readDouble(); }
    public String readUTF() throws IOException { return blocks.readUTF(); }

    private int reserve() {
        handles.add(null);
        return handles.size() - 1;
    }

    final <T> T assign(int handle, T object) {
        handles.set(handle, object);
        return object;
    }

    public final Object readObject() throws IOException, ClassNotFoundException {
        if (hasData() || nextCode == SerialClass.END_OF_BLOCKS) {
            throw new OptionalDataException(blockLeft);
        }
        int code = nextCode;
        nextCode = NO_CODE;
        return switch (code) {
            case -1 -> throw new EOFException();
            case SerialClass.NULL -> null;
            case SerialClass.REFERENCE -> readReference();
            case SerialClass.STRING -> assign(reserve(), in.readUTF());
            case SerialClass.LONG_STRING -> assign(reserve(), readLongString());
            case SerialClass.DESCRIPTION -> readNewForm();
            case SerialClass.CLASS, SerialClass.ENUM, SerialClass.ARRAY, SerialClass.OBJECT -> readDescribed(code);
            default -> throw new StreamCorruptedException("invalid type code: " + hexadecimal(code, 2));
        };
    }

    private Object readReference() throws IOException {
        int handle = in.readInt();
        if (handle < SerialClass.FIRST_HANDLE || handle - SerialClass.FIRST_HANDLE >= handles.size()) {
            throw new StreamCorruptedException("invalid handle value: " + hexadecimal(handle, 8));
        }
        return handles.get(handle - SerialClass.FIRST_HANDLE);
    }

    private String readLongString() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = length(in.readLong()); left > 0; left--) {
            int unit = in.readUnsignedByte();
            int trailing = unit >= 0xe0 ? 2 :
                unit >= 0x80 ? 1 : 0;
                unit &= trailing == 0 ? 0x7f : 0x3f >> trailing;
                for (left -= trailing; trailing > 0; trailing--) {
                    unit = unit << 6 | in.readUnsignedByte() & 0x3f;
                }
                text.append((char)unit);
            }
            return text.toString();
    }

    private <T> T readPart(Class<T> type) throws IOException, ClassNotFoundException {
        Object part = readObject();
        if (part != null && !type.isInstance(part)) {
            throw new StreamCorruptedException("a description of a class is malformed");
        }
        return type.cast(part);
    }

    private SerialClass readNewForm() throws IOException, ClassNotFoundException {
        SerialClass form = assign(reserve(), new SerialClass());
        String name = in.readUTF();
        form.version = in.readLong();
        form.flags = in.readUnsignedByte();
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            char letter = (char)in.readUnsignedByte();
            form.names.add(in.readUTF());
            form.descriptors.add(letter == 'L' || letter == '[' ? readPart(String.class) : String.valueOf(letter));
        }
        skipToEnd();
        form.parent = readPart(SerialClass.class);
        form.type = Class.forName(name);
        long local = form.type.isArray() ? form.version : SerialClass.of(form.type).version;
        if (local != form.version) {
            throw new InvalidClassException(name, "local class incompatible: stream classdesc serialVersionUID = " +
                                                      form.version + ", local class serialVersionUID = " + local);
        }
        return form;
    }

    /** Passes over what a class has written and has not read. */
    final void skipToEnd() throws IOException, ClassNotFoundException {
        while (hasData() || nextCode != SerialClass.END_OF_BLOCKS) {
            if (read() < 0) {
                readObject();
            }
        }
        nextCode = NO_CODE;
    }

    private Object readDescribed(int code) throws IOException, ClassNotFoundException {
        SerialClass form = Objects.requireNonNull(readPart(SerialClass.class));
        Class<?> type = form.type;
        int handle = reserve();
        if (code == SerialClass.CLASS) {
            return assign(handle, type);
        } else if (code == SerialClass.ENUM) {
            return assign(handle, constant(type, readPart(String.class)));
        } else if (code == SerialClass.ARRAY) {
            return readElements(assign(handle, Array.newInstance(type.getComponentType(), length(in.readInt()))));
        } else if (Image.isInLibrary(type)) {
            return LibraryForms.read(form, this, handle);
        }
        Object object = assign(handle, make(form));
        if (object instanceof Externalizable external) {
            external.readExternal(this);
            skipToEnd();
        } else {
            readState(form, object);
        }
        return assign(handle, SerialClass.substitute(object, "readResolve"));
    }

    private static Object constant(Class<?> type, String name) throws InvalidObjectException {
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            if (((Enum<?>)constant).name().equals(name)) {
                return constant;
            }
        }
        throw new InvalidObjectException("enum constant " + name + " does not exist in " + type);
    }

    private static Object make(SerialClass form) throws InvalidClassException {
        Object object;
        try {
            object = Externalizable.class.isAssignableFrom(form.type) ? Reflection.instantiate(form.type, null)
                                                                      : Reflection.blank(form.type);
        } catch (ReflectiveOperationException noConstructor) {
            object = null;
        }
        if (object == null) {
            throw new InvalidClassException(form.type.getName(), "no valid constructor");
        }
        return object;
    }

    private Object readElements(Object array) throws IOException, ClassNotFoundException {
        char letter = array.getClass().getName().charAt(1);
        for (int i = 0, length = Array.getLength(array); i < length; i++) {
            Array.set(array, i, readValue(letter));
        }
        return array;
    }

    private Object readValue(char letter) throws IOException, ClassNotFoundException {
        return switch (letter) {
            case 'Z' -> (Object)in.readBoolean();
            case 'B' -> (Object)in.readByte();
            case 'C' -> (Object)in.readChar();
            case 'S' -> (Object)in.readShort();
            case 'I' -> (Object)in.readInt();
            case 'J' -> (Object)in.readLong();
            case 'F' -> (Object)in.readFloat();
            case 'D' -> (Object)in.readDouble();
            default -> readObject();
        };
    }

    final Object[] readValues(SerialClass form) throws IOException, ClassNotFoundException {
        Object[] values = new Object[form.names.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readValue(form.descriptors.get(i).charAt(0));
        }
        return values;
    }

    /** As in the JDK, a field that the class no longer has is dropped, and a new one stays zero. */
    private void readFields(SerialClass form, Object object) throws IOException, ClassNotFoundException {
        for (int i = 0; i < form.names.size(); i++) {
            Object value = readValue(form.descriptors.get(i).charAt(0));
            Field field = form.type.isInstance(object) ? SerialClass.field(form.type, form.names.get(i)) :
                null;
                try {
                    if (field != null && SerialClass.isStored(field)) {
                        field.set(object, value);
                    }
                } catch (IllegalAccessException | IllegalArgumentException unsuited) {
                    throw new InvalidClassException(form.type.getName(),
                                                    "incompatible types for field " + field.getName());
                }
            }
    }

    private void readState(SerialClass form, Object object) throws IOException, ClassNotFoundException {
        if (form.parent != null && form.parent.type != Number.class) {
            if (Image.isInLibrary(form.parent.type)) {
                throw new InvalidClassException(form.type.getName(), "pjsim has no serialized form for a subclass of " +
                                                                         form.parent.type.getName());
            }
            readState(form.parent, object);
        }
        Method own = SerialClass.method(form.type, "readObject", ObjectInputStream.class);
        Object outer = current;
        SerialClass outerForm = currentForm;
        current = object;
        currentForm = form;
        try {
            if (own == null) {
                readFields(form, object);
            } else {
                SerialClass.call(own, object, this);
            }
        } finally {
            current = outer;
            currentForm = outerForm;
        }
        if ((form.flags & SerialClass.WRITES_MORE) != 0) {
            skipToEnd();
        }
    }

    public void defaultReadObject() throws IOException, ClassNotFoundException {
        if (current == null) {
            throw new NotActiveException("not in call to readObject");
        }
        readFields(currentForm, current);
    }
}
