import bsh.Interpreter;

/** BeanShell interprets a script, which calls the library by reflection. */
public class BeanShell {
    public static void main(String[] arguments) throws Exception {
        Interpreter interpreter = new Interpreter();
        interpreter.set("rounds", Real.isShort(arguments) ? 1 : 12);
        interpreter.eval(Real.text("words.bsh"));
    }
}
