package java.nio.channels;

import java.io.Closeable;

/** Something that is open for input or output. */
public interface Channel extends Closeable {
    boolean isOpen();
}
