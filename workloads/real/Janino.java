import java.io.StringReader;
import java.util.Arrays;
import org.codehaus.janino.ClassLoaderIClassLoader;
import org.codehaus.janino.Parser;
import org.codehaus.janino.Scanner;
import org.codehaus.janino.UnitCompiler;
import org.codehaus.janino.util.ClassFile;

/** Janino compiles Java to class files. It learns of the library's classes by reflection. */
public class Janino {
    public static void main(String[] arguments) throws Exception {
        String source = Real.text(Real.isShort(arguments) ? "Greeting.janino" : "Ledger.janino");
        Parser parser = new Parser(new Scanner("input", new StringReader(source)));
        UnitCompiler compiler = new UnitCompiler(parser.parseCompilationUnit(), new ClassLoaderIClassLoader());
        for (ClassFile file : compiler.compileUnit(true, true, true)) {
            byte[] bytes = file.toByteArray();
            System.out.println(file.getThisClassName() + ": " + bytes.length + " bytes, hash " +
                               Arrays.hashCode(bytes));
        }
    }
}
