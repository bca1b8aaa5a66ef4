package java.io;

/** Writes primitive values as big-endian bytes. */
public interface DataOutput {
    void write(int value) throws IOException;
    void write(byte[] bytes) throws IOException;
    void write(byte[] bytes, int offset, int length) throws IOException;
    default void writeBoolean(boolean value) throws IOException { writeByte(value ? 1 : 0); }
    default void writeByte(int value) throws IOException { write(value); }

    default void writeShort(int value) throws IOException {
        write(value >> 8);
        write(value);
    }

    default void writeChar(int value) throws IOException { writeShort(value); }

    default void writeInt(int value) throws IOException {
        writeShort(value >> 16);
        writeShort(value);
    }

    default void writeLong(long value) throws IOException {
        writeInt((int)(value >> 32));
        writeInt((int)value);
    }

    default void writeFloat(float value) throws IOException { writeInt(Float.floatToIntBits(value)); }
    default void writeDouble(double value) throws IOException { writeLong(Double.doubleToLongBits(value)); }

    default void writeBytes(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
    }

    default void writeChars(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            writeChar(text.charAt(i));
        }
    }

    /** Modified UTF-8: each UTF-16 unit by itself, and no zero byte. */
    default void writeUTF(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char c : text.toCharArray()) {
            int trailing = c >= 0x800 ? 2 : c >= 0x80 || c == 0 ? 1 : 0;
            bytes.write(trailing == 0 ? c : 0xff80 >> trailing | c >> 6 * trailing);
            while (--trailing >= 0) {
                bytes.write(0x80 | c >> 6 * trailing & 0x3f);
            }
        }
        if (bytes.size() > 0xffff) {
            throw new UTFDataFormatException("encoded string too long: " + bytes.size() + " bytes");
        }
        writeShort(bytes.size());
        write(bytes.toByteArray());
    }
}
