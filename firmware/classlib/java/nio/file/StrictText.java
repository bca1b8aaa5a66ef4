package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;
import pjsim.internal.Charsets;
import pjsim.internal.Utf8;

/** Where java.io replaces what it cannot encode or decode, this package throws. */
final class StrictText {
    private StrictText() {}

    static Reader reader(InputStream in, Charset charset) {
        return new InputStreamReader(new CheckedInput(in, Charsets.limit(charset)), charset);
    }

    static Writer writer(OutputStream out, Charset charset) {
        return new CheckedWriter(new OutputStreamWriter(out, charset), Charsets.limit(charset));
    }

    private static final class CheckedInput extends InputStream {
        private final InputStream in;
        private final int limit;

        /** The sequence that is being read. */
        private int first, trailing, taken;

        CheckedInput(InputStream in, int limit) {
            this.in = in;
            this.limit = limit;
        }

        public int read() throws IOException {
            int next = in.read();
            if (taken < trailing) {
                boolean isSurrogate = first == 0xed && taken == 0 && next >= 0xa0;
                if (!Utf8.continues(first, ++taken, next) || isSurrogate) {
                    throw new MalformedInputException(taken);
                }
            } else if (next >= 0x80) {
                first = next;
                taken = 0;
                trailing = limit == Charsets.UNLIMITED ? Utf8.trailing(next) : next < limit ? 0 : -1;
                if (trailing < 0) {
                    throw new MalformedInputException(1);
                }
            }
            return next;
        }

        public int available() throws IOException { return in.available(); }
        public void close() throws IOException { in.close(); }
    }

    private static final class CheckedWriter extends Writer {
        private final Writer out;
        private final int limit;
        private boolean inPair;

        CheckedWriter(Writer out, int limit) {
            this.out = out;
            this.limit = limit;
        }

        public void write(char[] chars, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                char c = chars[i];
                if (c >= limit) {
                    throw new UnmappableCharacterException(1);
                }
                if (inPair != Character.isLowSurrogate(c)) {
                    throw new MalformedInputException(1);
                }
                inPair = Character.isHighSurrogate(c);
            }
            out.write(chars, offset, length);
        }

        public void flush() throws IOException { out.flush(); }

        public void close() throws IOException {
            out.close();
            if (inPair) {
                inPair = false;
                throw new MalformedInputException(1);
            }
        }
    }
}
