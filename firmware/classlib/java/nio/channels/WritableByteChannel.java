package java.nio.channels;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Empties buffers. */
public interface WritableByteChannel extends Channel {
    int write(ByteBuffer buffer) throws IOException;
}
