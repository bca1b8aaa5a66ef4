package pjsim.internal;

import java.io.OutputStream;

/** Standard output or standard error. It has no buffer, so it works in any memory area. */
public final class ConsoleOutput extends OutputStream {
    private final int stream;
    public ConsoleOutput(int stream) { this.stream = stream; }
    public void write(int value) { Machine.write(stream, value); }
}
