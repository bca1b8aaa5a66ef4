package java.io;

import java.util.Objects;

/** Reads what a DataOutput wrote. */
public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) { super(in); }

    public final int readUnsignedByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    public final int readUnsignedShort() throws IOException { return readUnsignedByte() << 8 | readUnsignedByte(); }
    public final boolean readBoolean() throws IOException { return readUnsignedByte() != 0; }
    public final byte readByte() throws IOException { return (byte)readUnsignedByte(); }
    public final short readShort() throws IOException { return (short)readUnsignedShort(); }
    public final char readChar() throws IOException { return (char)readUnsignedShort(); }
    public final int readInt() throws IOException { return readUnsignedShort() << 16 | readUnsignedShort(); }

    public final long readLong() throws IOException {
        return (long)readInt() << 32 | Integer.toUnsignedLong(readInt());
    }

    public final float readFloat() throws IOException { return Float.intBitsToFloat(readInt()); }
    public final double readDouble() throws IOException { return Double.longBitsToDouble(readLong()); }
    public final void readFully(byte[] bytes) throws IOException { readFully(bytes, 0, bytes.length); }

    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int i = 0; i < length; i++) {
            bytes[offset + i] = readByte();
        }
    }

    public final int skipBytes(int count) throws IOException {
        int done = 0;
        for (long part; done < count && (part = in.skip(count - done)) > 0;) {
            done += (int)part;
        }
        return done;
    }

    public final String readUTF() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = readUnsignedShort(); left > 0;) {
            int first = readUnsignedByte();
            int trailing = first >= 0xe0 ? 2 : first >= 0x80 ? 1 : 0;
            left -= 1 + trailing;
            boolean wellFormed = left >= 0 && first < 0xf0 && first >> 6 != 2;
            int c = trailing == 0 ? first : first & 0x3f >> trailing;
            for (; wellFormed && trailing > 0; trailing--) {
                int next = readUnsignedByte();
                wellFormed = next >> 6 == 2;
                c = c << 6 | next & 0x3f;
            }
            if (!wellFormed) {
                throw new UTFDataFormatException("malformed input at character " + text.length());
            }
            text.append((char)c);
        }
        return text.toString();
    }
}
