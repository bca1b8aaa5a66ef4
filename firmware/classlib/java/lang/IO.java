package java.lang;

import java.io.BufferedReader;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;

/** Lines on standard input and output, for small programs. */
public final class IO {
    private static BufferedReader input;
    private IO() {}

    public static void println() { System.out.println(); }
    public static void println(Object object) { System.out.println(object); }

    public static void print(Object object) {
        System.out.print(object);
        System.out.flush();
    }

    public static String readln(String prompt) {
        print(prompt);
        return readln();
    }

    public static synchronized String readln() {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(System.in));
        }
        try {
            return input.readLine();
        } catch (IOException e) {
            throw new IOError(e);
        }
    }
}
