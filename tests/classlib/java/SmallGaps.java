import java.io.*;
import java.text.MessageFormat;
import java.util.*;
import java.util.logging.*;

/** Seeded calls on the smaller readers and writers, Base64, MessageFormat and loggers. */
class SmallGaps extends Trial {
    static Object use(Reader in) throws IOException {
        char[] chars = new char[1 + below(3)];
        return switch (below(6)) {
            case 0 -> in.read(chars) + Arrays.toString(chars);
            case 1 -> in.skip(below(3));
            case 2 -> effect(() -> in.mark(20));
            case 3 -> effect(in::reset);
            default -> in.read();
        };
    }

    static void readers() throws IOException {
        PushbackReader pushed = new PushbackReader(new CharArrayReader(text("abc", 9).toCharArray()), 3);
        Reader array = new CharArrayReader("abcdefgh".toCharArray(), below(4), below(9));
        CharArrayWriter written = new CharArrayWriter(below(3));
        LineNumberReader lines = new LineNumberReader(new StringReader(text("ab\r\n", 12) + "\n"));
        LineNumberReader raw = new LineNumberReader(new StringReader(text("ab\r\n", 12) + "\n"));
        for (int i = 0; i < 4; i++) {
            written.append(text("xy", 5)).append('z').write("abc", below(2), below(3));
            show(effect(() -> pushed.unread(text("XY", 2).toCharArray())), use(pushed), use(array), written.size(),
                 below(2) == 0 ? lines.readLine() : lines.read(), lines.getLineNumber(), raw.read(new char[1 + below(3)]),
                 raw.skip(below(2)), raw.getLineNumber());
            }
            written.writeTo(new FilterWriter(written) {});
            show(written, written.toCharArray().length);
    }

    static void base64() {
        byte[] bytes = new byte[below(pick(6, 130))];
        random.nextBytes(bytes);
        Base64.Encoder encoder = pick(Base64.getEncoder(), Base64.getUrlEncoder(), Base64.getMimeEncoder(),
                                      Base64.getMimeEncoder(below(12) + 4, new byte[] {'!'}));
        Base64.Decoder decoder = pick(Base64.getDecoder(), Base64.getUrlDecoder(), Base64.getMimeDecoder());
        String text = (below(2) == 0 ? encoder : encoder.withoutPadding()).encodeToString(bytes);
        String odd = "Zz" + text("a9+_!", 4) + text("=", 2);
        show(text, outcome(() -> Arrays.equals(decoder.decode(text), bytes)), odd,
             outcome(() -> Arrays.toString(decoder.decode(odd))));
    }

    static void messages() {
        StringBuilder pattern = new StringBuilder();
        for (int i = below(5); i > 0; i--) {
            pattern.append(pick("{0}", "{1}", "{2} ", "{9}", "''", "'{0}'", "it's ", "}", "{x}", "{0,number,integer}",
                                "{1, number, percent}", "{1,number,#.0}", "{2,number}", "{3,date,yyyy}",
                                "{3,date,yy 'y'}", "{0,choice,0#none|1#one|1<{0,number} of '{2}'}", "{4}",
                                "{0,other}"));
        }
        Object[] arguments = {pick(0, 1, 12345), below(9999) / 7.0, "text", new Date(1_000_000_000_000L), null};
        show(pattern, outcome(() -> MessageFormat.format(pattern.toString(), arguments)));
    }

    static Level anyLevel() { return Level.parse(pick("FINE", "FINER", "INFO", "900", "SEVERE", "ALL", "OFF", "850")); }

    static void loggers(List<Logger> loggers) {
        Logger logger = loggers.get(below(loggers.size()));
        switch (below(6)) {
            case 0 -> logger.setLevel(below(2) == 0 ? null : anyLevel());
            case 1 -> logger.log(anyLevel(), pick("{0} and {1}", "it's", "{0"), new Object[] {1000, "b"});
            case 2 -> logger.exiting("Type", "method", 7);
            case 3 -> logger.warning(() -> "supplied");
            default -> logger.info("plain");
        }
        show(logger.getParent().getName(), logger.isLoggable(anyLevel()));
    }

    public static void main(String[] arguments) throws IOException {
        start(arguments);
        List<Logger> loggers = List.of(Logger.getLogger("a.b.c"), Logger.getLogger("a"), Logger.getLogger("a.d"));
        Handler handler = new StreamHandler(System.out, new SimpleFormatter() {
            public String format(LogRecord record) { return super.format(record).replaceFirst(".*[AP]M ", ""); }
        });
        handler.setLevel(Level.FINER);
        loggers.get(1).addHandler(handler);
        loggers.get(1).setUseParentHandlers(false);
        for (int i = 0; i < rounds; i++) {
            readers();
            base64();
            messages();
            messages();
            loggers(loggers);
            handler.flush();
        }
    }
}
