package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads tokens and lines. It reads no further ahead than it must, and links no regular expressions unless given one.
 */
public final class Scanner implements Iterator<String>, Closeable {
    private final Reader in;

    /** What has been read, of which all before {@code position} has been used. */
    private final StringBuilder ahead = new StringBuilder();
    private int position;
    private int tokenStart;
    private int tokenEnd;
    private boolean ended;
    private boolean closed;
    private IOException failure;

    /** Finds the next token, or is null for white space. */
    private Supplier<String> delimited;
    public Scanner(Readable source) { in = (Reader)Objects.requireNonNull(source); }
    public Scanner(File source) throws FileNotFoundException { this(new FileInputStream(source)); }
    public Scanner(File source, Charset charset) throws IOException { this(new FileInputStream(source), charset); }
    public Scanner(File source, String charset) throws FileNotFoundException {
        this(new FileInputStream(source), charset);
    }
    public Scanner(Path source) throws IOException { this(Files.newInputStream(source)); }
    public Scanner(Path source, Charset charset) throws IOException { this(Files.newInputStream(source), charset); }
    public Scanner(Path source, String charset) throws IOException { this(source, Charset.forName(charset)); }
    public Scanner(String source) { this(new StringReader(source)); }
    public Scanner(InputStream source) { this(new InputStreamReader(source)); }
    public Scanner(InputStream source, Charset charset) { this(new InputStreamReader(source, charset)); }
    public Scanner(InputStream source, String charset) { this(source, Charset.forName(charset)); }
    public Scanner useLocale(Locale locale) {
        Locale.pjsim$requireEnglish(locale);
        return this;
    }

    public Scanner useDelimiter(String regex) { return useDelimiter(Pattern.compile(regex)); }

    public Scanner useDelimiter(Pattern pattern) {
        delimited = () -> peekBetween(pattern);
        return this;
    }

    public IOException ioException() { return failure; }

    public void close() {
        closed = true;
        try {
            in.close();
        } catch (IOException e) {
            failure = e;
        }
    }

    /** The character at an index, reading as far as that, or -1 past the end of the input. */
    private int charAt(int index) {
        while (index >= ahead.length() && !ended) {
            int c = -1;
            try {
                c = in.read();
            } catch (IOException e) {
                failure = e;
            }
            if (c < 0) {
                ended = true;
            } else {
                ahead.append((char)c);
            }
        }
        return index < ahead.length() ? ahead.charAt(index) : -1;
    }

    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        if (position > 32 && position > ahead.length() / 2) {
            ahead.delete(0, position);
            position = 0;
        }
    }

    /** The next token, or null. It is not used up until the position moves to tokenEnd. */
    private String peek() {
        begin();
        if (delimited != null) {
            return delimited.get();
        }
        int start = position;
        while (Character.isWhitespace(charAt(start))) {
            start++;
        }
        tokenStart = start;
        tokenEnd = start;
        while (charAt(tokenEnd) >= 0 && !Character.isWhitespace(ahead.charAt(tokenEnd))) {
            tokenEnd++;
        }
        return tokenEnd == start ? null : ahead.substring(start, tokenEnd);
    }

    /** A delimiter that touches the end of what has been read might go on, so then another line is read. */
    private String peekBetween(Pattern delimiter) {
        while (true) {
            Matcher matcher = delimiter.matcher(ahead).region(position, ahead.length());
            int start = matcher.lookingAt() ? matcher.end() : position;
            boolean found = matcher.find(start) && (matcher.end() > start || matcher.find());
            if (ended || found && matcher.end() < ahead.length()) {
                tokenStart = start;
                tokenEnd = found ? matcher.start() : ahead.length();
                return start == ahead.length() ? null : ahead.substring(start, tokenEnd);
            }
            lineEnd(ahead.length());
        }
    }

    private int lineEnd(int start) {
        int end = start;
        for (int c = charAt(end); c >= 0 && c != '\n' && c != '\r' && c != 0x85 && (c | 1) != 0x2029; c = charAt(end)) {
            end++;
        }
        return end;
    }

    public boolean hasNextLine() {
        begin();
        return charAt(position) >= 0;
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        int end = lineEnd(position);
        String line = ahead.substring(position, end);
        position = end + (charAt(end) < 0 ? 0 : charAt(end) == '\r' && charAt(end + 1) == '\n' ? 2 : 1);
        return line;
    }

    /** A parser refuses a token by returning null or throwing NumberFormatException. */
    private static <T> T parse(String token, Function<String, T> parser) {
        try {
            return parser.apply(token);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private boolean has(Function<String, ?> parser) {
        String token = peek();
        return token != null && parse(token, parser) != null;
    }

    /** The delimiter before a token is used up even if the token is refused. */
    private <T> T take(Function<String, T> parser) {
        String token = peek();
        position = tokenStart;
        if (token == null) {
            throw new NoSuchElementException();
        }
        T value = parse(token, parser);
        if (value == null) {
            throw new InputMismatchException();
        }
        position = tokenEnd;
        return value;
    }

    /** Removes commas that stand between groups of three digits, and leaves any others to be refused. */
    private static String ungroup(String token) {
        int comma = token.indexOf(',');
        int end = token.indexOf('.') < 0 ? token.length() : token.indexOf('.');
        int start = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
        if (comma <= start || comma > end || token.lastIndexOf(',') > end || token.charAt(start) == '0') {
            return token;
        }
        for (int i = start; i < end; i++) {
            if (token.charAt(i) == ',' != ((end - i) % 4 == 0)) {
                return token;
            }
        }
        return token.replace(",", "");
    }

    /** Unlike Double.valueOf, a scanner takes no suffix and no white space. */
    private static String floating(String token) {
        boolean bare = !token.isEmpty() && token.trim().equals(token);
        return bare && "dDfF".indexOf(token.charAt(token.length() - 1)) < 0 ? ungroup(token) : "";
    }

    private static Boolean parseBoolean(String token) {
        return token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false") ? Boolean.valueOf(token) : null;
    }

    public boolean hasNext() { return peek() != null; }
    public String next() { return take(token -> token); }
    public boolean hasNext(String regex) { return has(token -> token.matches(regex) ? token : null); }
    public String next(String regex) { return take(token -> token.matches(regex) ? token : null); }
    public boolean hasNextBoolean() { return has(Scanner::parseBoolean); }
    public boolean nextBoolean() { return take(Scanner::parseBoolean); }
    public boolean hasNextByte() { return has(token -> new Byte(ungroup(token))); }
    public byte nextByte() { return take(token -> new Byte(ungroup(token))); }
    public boolean hasNextShort() { return has(token -> new Short(ungroup(token))); }
    public short nextShort() { return take(token -> new Short(ungroup(token))); }
    public boolean hasNextInt() { return hasNextInt(10); }
    public int nextInt() { return nextInt(10); }
    public boolean hasNextInt(int radix) { return has(token -> new Integer(Integer.parseInt(ungroup(token), radix))); }
    public int nextInt(int radix) { return take(token -> new Integer(Integer.parseInt(ungroup(token), radix))); }
    public boolean hasNextLong() { return has(token -> new Long(ungroup(token))); }
    public long nextLong() { return take(token -> new Long(ungroup(token))); }
    public boolean hasNextFloat() { return hasNextDouble(); }
    public float nextFloat() { return take(token -> new Float(floating(token))); }
    public boolean hasNextDouble() { return has(token -> new Double(floating(token))); }
    public double nextDouble() { return take(token -> new Double(floating(token))); }
    public boolean hasNextBigInteger() { return has(token -> new BigInteger(ungroup(token))); }
    public BigInteger nextBigInteger() { return take(token -> new BigInteger(ungroup(token))); }
    public boolean hasNextBigDecimal() { return has(token -> new BigDecimal(ungroup(token))); }
    public BigDecimal nextBigDecimal() { return take(token -> new BigDecimal(ungroup(token))); }

    public Stream<String> tokens() {
        return Stream.generate(() -> hasNext() ? next() : null).takeWhile(Objects::nonNull);
    }
}
