package pjsim.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Standard input. The device is as quick as a buffer, so the buffer serves only for marks. */
public final class ConsoleInput extends BufferedInputStream {
    public ConsoleInput() { super(new Device(), 1); }

    public int read() throws IOException { return markpos < 0 && pos == count ? Machine.read() : super.read(); }

    /** Programs close a Scanner and then make another, which works here. */
    public void close() {}

    private static final class Device extends InputStream {
        public int read() { return Machine.read(); }
        public int available() { return Machine.available(); }

        /** Stops after the last line that has come, so that a program at a terminal can answer it. */
        public int read(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            int count = 0;
            for (int value = 0; count < length && (value != '\n' || available() > 0); count++) {
                value = Machine.read();
                if (value < 0) {
                    return count == 0 ? -1 : count;
                }
                bytes[offset + count] = (byte)value;
            }
            return count;
        }
    }
}
