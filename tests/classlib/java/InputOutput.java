import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

/** Standard input, scanners, readers, writers and stack traces. */
class InputOutput extends Trial {
    public static void main(String[] arguments) throws IOException {
        start(arguments);
        Scanner in = new Scanner(System.in);
        show(in.nextInt(), in.nextDouble(), in.nextLine(), in.nextLine(), in.next(), in.hasNext(),
             message(in::nextInt));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        out.printf("%d \u20ac \ud83d\ude00%n", 3).println(1.5f);
        System.out.println("before the flush");
        out.flush();
        data();
        traces();
        for (int i = 0; i < rounds; i++) {
            scan(text("0112-., \n\rx", 16));
            tokenize(text("a019-.. \n\r+/\"\\n", 14));
            byte[] bytes = text("a\u00e9\u20ac\r\n", 8).getBytes();
            show(new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes, 0, below(bytes.length + 1))))
                     .lines()
                     .toList());
        }
    }

    static void scan(String input) {
        Scanner in =
            below(4) == 0 ? new Scanner(input).useDelimiter(pick(",", "\\s*,\\s*", "[ \n]+")) : new Scanner(input);
        List<Object> seen = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            seen.add(outcome(pick(in::next,
                                  ()
                                      -> in.hasNextInt() ? in.nextInt() : "no",
                                  in::hasNextDouble, in::nextLine, in::hasNext, in::hasNextLine)));
        }
        show(input, seen);
    }

    static void tokenize(String input) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new StringReader(input));
        in.eolIsSignificant(below(2) == 0);
        while (in.nextToken() != StreamTokenizer.TT_EOF) {
            show(in.ttype, in.sval, in.nval, in.lineno());
        }
    }

    static void data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(-2);
            out.writeFloat(1.5f);
            out.writeLong(1L << 40);
            out.writeUTF("a\0\u00e9\u20ac");
            out.write(new byte[] {1, 2});
            show(out.size());
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show(Arrays.toString(bytes.toByteArray()), in.readInt(), in.readFloat(), in.readLong(), in.readUTF().length(),
             in.readShort(), outcome(in::readByte));
        PrintStream console = System.out;
        bytes.reset();
        System.setOut(new PrintStream(bytes));
        System.out.print(new char[] {'o', 'k'});
        System.setOut(console);
        show(bytes);
    }

    static class Failure extends IllegalStateException {
        Failure(Throwable cause) { super("outer", cause); }
    }

    static void traces() {
        Throwable failure = new Failure(new IOException("inner"));
        failure.addSuppressed(new Error());
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        show(trace, Failure.class.getSimpleName(), int[][].class.getName(), Failure[].class.getSimpleName(), List.class,
             Exception.class.isInstance(failure));
    }
}
