import java.io.File;

/** CUP generates an LALR(1) parser. */
public class Cup {
    public static void main(String[] arguments) throws Exception {
        new File("generated").mkdir();
        String grammar = Real.unpack(Real.isShort(arguments) ? "sums.cup" : "language.cup");
        java_cup.Main.main(new String[] {"-nosummary", "-destdir", "generated", grammar});
        Real.summarize("generated");
    }
}
