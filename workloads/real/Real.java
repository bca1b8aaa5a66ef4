import java.io.BufferedReader;
import java.io.File;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the drivers of the real programs share. Their inputs are resources in this folder. */
final class Real {
    private Real() {}
    static boolean isShort(String[] arguments) { return Arrays.asList(arguments).contains("--short"); }

    static String text(String resource) throws IOException {
        try (InputStream in = Real.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Copies a resource to the working folder, for a tool that wants a file. */
    static String unpack(String resource) throws IOException {
        try (InputStream in = Real.class.getResourceAsStream(resource);
             OutputStream out = new FileOutputStream(resource)) {
            in.transferTo(out);
        }
        return resource;
    }

    /** Prints the length and a hash of each file in a folder. */
    static void summarize(String folder) throws IOException {
        String[] names = new File(folder).list();
        Arrays.sort(names);
        for (String name : names) {
            int lines = 0;
            int hash = 0;
            try (BufferedReader in = new BufferedReader(new FileReader(new File(folder, name)))) {
                for (String line; (line = in.readLine()) != null; lines++) {
                    hash = hash * 31 + line.hashCode();
                }
            }
            System.out.println(name + ": " + lines + " lines, hash " + hash);
        }
    }
}
