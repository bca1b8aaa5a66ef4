package java.nio.channels;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Fills buffers. */
public interface ReadableByteChannel extends Channel {
    int read(ByteBuffer buffer) throws IOException;
}
