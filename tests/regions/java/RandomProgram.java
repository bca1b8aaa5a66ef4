import java.util.Random;

/**
 * Prints the source of a program, Generated, that links objects at random and prints checksums of them.
 * Arguments: SEED and the least number of LINES. The program is made of groups with few ties between them, since one
 * static field would otherwise make nearly everything permanent.
 */
public class RandomProgram {
    static final int METHODS = 4, NODES = 5, OBJECTS = 2;

    static Random random;
    static final StringBuilder out = new StringBuilder();
    static int lines, group, loops;
    static boolean escapes; // whether this group's objects may reach statics, exceptions and threads

    /** In `text`, N and M are the group's classes, $ is any node variable and # any Object variable. */
    static void line(String text) {
        for (char c : text.toCharArray()) {
            out.append(c == '$'   ? "v" + random.nextInt(NODES)
                       : c == '#' ? "o" + random.nextInt(OBJECTS)
                                  : String.valueOf(c));
            out.append(c == 'N' || c == 'M' ? Integer.toString(group) : "");
        }
        out.append('\n');
        lines++;
    }

    static String any(String... choices) { return choices[random.nextInt(choices.length)]; }

    static String fresh() { return any("new N()", "new N()", "new M()"); }

    static String object() {
        return any("\"constant\"", "\"text \" + sum", "sum % 200", "FIXED", "new Frozen(\"f\" + sum, FIXED)",
                   "new int[] {sum}", "new long[200 + (sum & 255)]", "null", "$");
    }

    static String call(String receiver) {
        return receiver + ".m" + random.nextInt(METHODS) + "(" + any("$", "$", "null", fresh()) + ", " +
            any("#", object()) + ")";
    }

    static void simpleStatement() {
        String v = "v" + random.nextInt(NODES), field = any(".a", ".b"), ifSet = "if (" + v + " != null) ";
        switch (random.nextInt(escapes ? 22 : 18)) {
        case 0, 1, 2 -> line("$ = " + any(fresh(), fresh(), "$", "null") + ";");
        case 3 -> line(ifSet + "$ = " + v + field + ";");
        case 4 -> line(ifSet + v + field + " = " + any("$", fresh()) + ";");
        case 5 -> line("# = " + object() + ";");
        case 6 -> line(ifSet + any(v + ".any = " + any("#", object()), "# = " + v + ".any") + ";");
        case 7, 8, 9 -> line(ifSet + any("$ = ", "") + call(v) + ";");
        case 10 -> line("$ = " + call(fresh()) + ";");
        case 11 -> line(ifSet + v + ".kids = " + any("new N[] {$, $}", "new N[300]", "(new N[2][2])[1]") + ";");
        case 12 -> line("if (" + v + " != null && (" + v + ".kids != null || (" + v + ".kids = new N[2]) != null)) " +
                        any("$ = " + v + ".kids[1]", v + ".kids[0] = $", "$ = " + v + ".kids.clone()[0]",
                            "System.arraycopy(new N[] {" + any("$", fresh()) + "}, 0, " + v + ".kids, 1, 1)") + ";");
        case 13 -> line(ifSet + "$ = " + v + ".copy();");
        case 14 -> line("{ N c = $; Step<N> f = x -> " + any("c", "x", fresh(), "c == null ? x : (c.b = x)") + "; $ = f.on($); }");
        case 15 -> line("see(" + any("$", "#") + ", 3);");
        case 16 -> line("if (coin() && coin()) " + any("sum += $.id", "throw STOP", "return " + any("$", "null")) + ";");
        case 17 -> line(any("if (# instanceof N n) $ = n;", ifSet + "synchronized (" + v + ") { see($, 1); }"));
        case 18 -> line(any("N.kept = $;", "$ = N.kept;"));
        case 19 -> line("if (coin() && coin()) throw new Thrown($);");
        case 20 -> line("{ N c = $; inThread(() -> { if (c != null) c.a = " + fresh() + "; }); }");
        default -> line(group == 0 ? "# = shared;" : "if (fuel-- > 0) see(new Tie" + random.nextInt(group) + "().visit(#), 2);");
        }
    }

    static void block(String opening, int depth, String closing) {
        line(opening);
        for (int n = 1 + random.nextInt(3); n > 0; n--) {
            statement(depth + 1);
        }
        line(closing);
    }

    static void statement(int depth) {
        switch (depth < 2 ? random.nextInt(14) : -1) {
        case 0 -> block("if (coin()) {", depth, "}");
        case 1 -> block("for (int i@ = 0; i@ < 3; i@++) {".replace("@", Integer.toString(loops++)), depth, "}");
        case 2 -> block("try {", depth, any("} catch (RuntimeException e) { sum++; }", "} finally { see($, 2); }",
                                            escapes ? "} catch (Thrown e) { # = e.cargo; }" : "} finally { $ = new N(); }"));
            default -> simpleStatement();
        }
    }

    static void method(int number) {
        line("N m" + number + "(N v0, Object o0) {");
        line("if (fuel-- <= 0) return null;");
        line("N v1 = " + any("this", fresh()) + ", v2 = " + fresh() + ", v3 = " + fresh() +
             ", v4 = null; Object o1 = null;");
        for (int n = 2 + random.nextInt(7); n > 0; n--) {
            statement(0);
        }
        line("see($, 3); see(#, 3);");
        line("return " + any("$", "null", fresh()) + "; }");
    }

    static void writeGroup() {
        escapes = random.nextInt(4) == 0;
        line("static class N extends Base implements Cloneable {");
        line("static N kept; N a, b; N[] kids;");
        line("void show(int depth) { see(a, depth); see(b, depth); if (kids != null) see(kids[1], depth); }");
        line("N copy() { try { return (N)clone(); } catch (Exception e) { return null; } }");
        for (int m = 0; m < METHODS; m++) {
            method(m);
        }
        line("}");
        line("static class M extends N {");
        method(random.nextInt(METHODS));
        line("}");
        line("static class Tie" + group + " { Object visit(Object o) { return new N().m0(null, o); } }");
        line("static void run" + group + "() {");
        line("for (int i = 0; i < 2 * " + METHODS +
             "; i++) { N v = i % 2 == 0 ? new N() : new M(), w = new N(); fuel = 12;");
        line("try { see(i < 2 ? v.m0(w, \"x\") : i < 4 ? v.m1(null, w) : i < 6 ? v.m2(w, null) : v.m3(w, i), 4); }");
        line("catch (RuntimeException e) { sum += 3; }");
        line("see(v, 4); see(w, 4); }");
        line("System.out.println(sum); }");
    }

    public static void main(String[] args) {
        random = new Random(Long.parseLong(args[0]));
        out.append(COMMON);
        for (; lines < Integer.parseInt(args[1]); group++) {
            writeGroup();
        }
        out.append("public static void main(String[] args) {\n");
        for (int i = 0; i < group; i++) {
            out.append("run" + i + "();\n");
        }
        System.out.println(out + "} }");
    }

    // clang-format off
    static final String COMMON = """
        public class Generated {
        static int sum, fuel, made;
        static Object shared;
        static final RuntimeException STOP = new RuntimeException();
        static final Frozen FIXED = new Frozen("first", null);
        interface Step<T> { T on(T value); }
        record Frozen(String text, Frozen next) {}
        static class Thrown extends RuntimeException { final Object cargo; Thrown(Object cargo) { this.cargo = cargo; } }
        abstract static class Base { int id = ++made; Object any; abstract void show(int depth); }
        static boolean coin() { return ((sum = sum * 1103515245 + 12345) & 0x10000) != 0; }
        static void inThread(Runnable work) {
        Thread thread = new Thread(work); thread.start();
        try { thread.join(); } catch (InterruptedException e) { throw STOP; } }
        static void see(Object o, int depth) {
        sum = sum * 31 + (o instanceof Base b ? b.id : o instanceof String s ? s.hashCode() : o instanceof Integer i ? i
            : o instanceof int[] a ? a[0] : o instanceof long[] a ? a.length + (int)a[a.length - 1]++ : 0);
        if (o instanceof Frozen f) { see(f.text, 0); see(f.next, 0); }
        if (o instanceof Base b && depth > 0) { see(b.any, depth - 1); b.show(depth - 1); } }
        """;
}
