package pjsim.internal;

import java.io.InputStream;
import java.util.Objects;

/** Standard input. */
public final class ConsoleInput extends InputStream {
    public int read() { return Machine.read(); }
    public int available() { return Machine.available(); }

    /** Stops after a line, so that a program at a terminal can answer it. */
    public int read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        for (int value = 0; count < length && value != '\n'; count++) {
            value = Machine.read();
            if (value < 0) {
                return count == 0 ? -1 : count;
            }
            bytes[offset + count] = (byte)value;
        }
        return count;
    }
}
