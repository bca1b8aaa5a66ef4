/** JavaCC generates a scanner and a recursive-descent parser. */
public class JavaCc {
    public static void main(String[] arguments) throws Exception {
        String support = "-GENERATE_BOILERPLATE=" + !Real.isShort(arguments);
        String[] command = {"-OUTPUT_DIRECTORY=generated", support, Real.unpack("language.jj")};
        System.out.println("status " + org.javacc.parser.Main.mainProgram(command));
        Real.summarize("generated");
    }
}
