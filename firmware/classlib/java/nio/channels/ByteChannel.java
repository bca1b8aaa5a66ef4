package java.nio.channels;

/** Fills and empties buffers. */
public interface ByteChannel extends ReadableByteChannel, WritableByteChannel {}
