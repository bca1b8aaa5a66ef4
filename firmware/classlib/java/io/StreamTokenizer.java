package java.io;

/** Splits text into numbers, words, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;

    private static final int NOTHING = -4;
    private static final byte SPACE = 1;
    private static final byte DIGIT = 2;
    private static final byte LETTER = 4;
    private static final byte QUOTE = 8;
    private static final byte COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final Reader in;
    private final byte[] kinds = new byte[256];
    private int ahead = NOTHING;
    private boolean afterReturn;
    private int line = 1;
    private boolean pushedBack;
    private boolean reportsLineEnds;
    private boolean lowersCase;

    public StreamTokenizer(InputStream in) { this(new InputStreamReader(in)); }

    public StreamTokenizer(Reader in) {
        this.in = in;
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(0xa0, 0xff);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void mark(int low, int high, int kept, int kind) {
        for (int c = Math.max(low, 0); c <= high && c < kinds.length; c++) {
            kinds[c] = (byte)(kinds[c] & kept | kind);
        }
    }

    public void resetSyntax() { ordinaryChars(0, kinds.length); }
    public void wordChars(int low, int high) { mark(low, high, -1, LETTER); }
    public void whitespaceChars(int low, int high) { mark(low, high, 0, SPACE); }
    public void ordinaryChars(int low, int high) { mark(low, high, 0, 0); }
    public void ordinaryChar(int c) { ordinaryChars(c, c); }
    public void commentChar(int c) { mark(c, c, 0, COMMENT); }
    public void quoteChar(int c) { mark(c, c, 0, QUOTE); }
    public void eolIsSignificant(boolean significant) { reportsLineEnds = significant; }
    public void lowerCaseMode(boolean lower) { lowersCase = lower; }
    public void pushBack() { pushedBack = ttype != NOTHING; }
    public int lineno() { return line; }

    public void parseNumbers() {
        mark('0', '9', -1, DIGIT);
        mark('-', '.', -1, DIGIT);
    }

    private int peek() throws IOException {
        if (ahead == NOTHING) {
            ahead = in.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOTHING;
        afterReturn = c == '\r';
        return c;
    }

    private boolean nextIs(int kind) throws IOException {
        return peek() >= 0 && ((ahead < kinds.length ? kinds[ahead] : LETTER) & kind) != 0;
    }

    private boolean atLineEnd() throws IOException { return peek() < 0 || ahead == '\n' || ahead == '\r'; }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            ttype = scan();
        }
        pushedBack = false;
        return ttype;
    }

    private int scan() throws IOException {
        while (nextIs(SPACE) || nextIs(COMMENT) && !nextIs(DIGIT | LETTER)) {
            boolean isComment = nextIs(COMMENT);
            boolean endsLine = ahead == '\r' || ahead == '\n' && !afterReturn;
            take();
            while (isComment && !atLineEnd()) {
                take();
            }
            line += endsLine ? 1 : 0;
            if (endsLine && reportsLineEnds) {
                return TT_EOL;
            }
        }
        return nextIs(DIGIT) ? number() : nextIs(LETTER) ? word() : nextIs(QUOTE) ? quoted() : take();
    }

    private boolean atDigit() throws IOException { return peek() >= '0' && ahead <= '9'; }

    private int number() throws IOException {
        boolean negative = peek() == '-';
        if (negative) {
            take();
            if (!atDigit() && ahead != '.') {
                return '-';
            }
        }
        double digits = 0;
        double divisor = 1;
        for (boolean afterPoint = false; atDigit() || ahead == '.' && !afterPoint;) {
            int c = take();
            digits = c == '.' ? digits : digits * 10 + (c - '0');
            divisor *= afterPoint ? 10 : 1;
            afterPoint |= c == '.';
        }
        nval = (negative ? -digits : digits) / divisor;
        return TT_NUMBER;
    }

    private int word() throws IOException {
        StringBuilder text = new StringBuilder();
        while (nextIs(LETTER | DIGIT)) {
            text.append((char)take());
        }
        sval = lowersCase ? text.toString().toLowerCase() : text.toString();
        return TT_WORD;
    }

    private int quoted() throws IOException {
        int quote = take();
        StringBuilder text = new StringBuilder();
        while (!atLineEnd() && ahead != quote) {
            text.append((char)(ahead == '\\' ? escaped() : take()));
        }
        if (ahead == quote) {
            take();
        }
        sval = text.toString();
        return quote;
    }

    private int escaped() throws IOException {
        take();
        int c = take();
        if (c < '0' || c > '7') {
            int known = "abfnrtv".indexOf(c);
            return known < 0 ? c : "\7\b\f\n\r\t\13".charAt(known);
        }
        int value = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && atDigit() && ahead <= '7'; more--) {
            value = value * 8 + take() - '0';
        }
        return value;
    }

    private String describe() {
        switch (ttype) {
        case TT_EOF:
            return "EOF";
        case TT_EOL:
            return "EOL";
        case TT_NUMBER:
            return "n=" + nval;
        case NOTHING:
            return "NOTHING";
        default:
            return sval != null ? sval : "'" + (char)ttype + "'";
        }
    }

    public String toString() { return "Token[" + describe() + "], line " + line; }
}
