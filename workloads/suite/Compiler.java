import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A compiler for a small language keeps a project's files compiled while they are edited. Each edit is scanned, parsed
 * into a tree, simplified, and translated for a stack machine. The machine must get the same result from the code as an
 * interpreter gets from the tree as parsed.
 */
public final class Compiler {
    private static final int EDITS = 60;
    private static final int FILES = 14;

    private enum Kind { NUMBER, NAME, SYMBOL, END }

    private record Token(Kind kind, String text) {}

    private static List<Token> scan(String source) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < source.length()) {
            int start = at;
            char first = source.charAt(at++);
            if (Character.isLetterOrDigit(first)) {
                while (at < source.length() && Character.isLetterOrDigit(source.charAt(at))) {
                    at++;
                }
                tokens.add(new Token(Character.isDigit(first) ? Kind.NUMBER : Kind.NAME, source.substring(start, at)));
            } else if (!Character.isWhitespace(first)) {
                tokens.add(new Token(Kind.SYMBOL, source.substring(start, at)));
            }
        }
        tokens.add(new Token(Kind.END, ""));
        return tokens;
    }

    private enum Op { PUSH, LOAD, STORE, JUMP, JUMP_IF_ZERO, LESS, ADD, SUBTRACT, MULTIPLY }

    private static int apply(Op op, int left, int right) {
        switch (op) {
        case LESS:
            return left < right ? 1 : 0;
        case ADD:
            return left + right;
        case SUBTRACT:
            return left - right;
        default:
            return left * right;
        }
    }

    private static final class Instruction {
        final Op op;
        int operand;

        Instruction(Op op, int operand) {
            this.op = op;
            this.operand = operand;
        }
    }

    private static final class Code {
        final List<Instruction> instructions = new ArrayList<>();

        Instruction emit(Op op, int operand) {
            Instruction instruction = new Instruction(op, operand);
            instructions.add(instruction);
            return instruction;
        }

        int here() { return instructions.size(); }

        void execute(int[] variables) {
            int[] stack = new int[32];
            int depth = 0;
            int at = 0;
            while (at < instructions.size()) {
                Instruction instruction = instructions.get(at++);
                switch (instruction.op) {
                case PUSH:
                    stack[depth++] = instruction.operand;
                    break;
                case LOAD:
                    stack[depth++] = variables[instruction.operand];
                    break;
                case STORE:
                    variables[instruction.operand] = stack[--depth];
                    break;
                case JUMP:
                    at = instruction.operand;
                    break;
                case JUMP_IF_ZERO:
                    at = stack[--depth] == 0 ? instruction.operand : at;
                    break;
                default:
                    depth--;
                    stack[depth - 1] = apply(instruction.op, stack[depth - 1], stack[depth]);
                }
            }
        }
    }

    /** An expression or a statement. A statement's value is 0. */
    private interface Node {
        int evaluate(int[] variables);

        Node simplify();

        void compile(Code code);
    }

    private record Constant(int value) implements Node {
        public int evaluate(int[] variables) { return value; }

        public Node simplify() { return this; }

        public void compile(Code code) { code.emit(Op.PUSH, value); }
    }

    private record Variable(String name, int slot) implements Node {
        public int evaluate(int[] variables) { return variables[slot]; }

        public Node simplify() { return this; }

        public void compile(Code code) { code.emit(Op.LOAD, slot); }
    }

    private record Binary(Op op, Node left, Node right) implements Node {
        public int evaluate(int[] variables) { return apply(op, left.evaluate(variables), right.evaluate(variables)); }

        public Node simplify() {
            Node first = left.simplify();
            Node second = right.simplify();
            if (second instanceof Constant b) {
                if (first instanceof Constant a) {
                    return new Constant(apply(op, a.value(), b.value()));
                }
                if (op != Op.LESS && b.value() == (op == Op.MULTIPLY ? 1 : 0)) {
                    return first;
                }
            }
            return new Binary(op, first, second);
        }

        public void compile(Code code) {
            left.compile(code);
            right.compile(code);
            code.emit(op, 0);
        }
    }

    private record Assignment(Variable target, Node value) implements Node {
        public int evaluate(int[] variables) {
            variables[target.slot()] = value.evaluate(variables);
            return 0;
        }

        public Node simplify() { return new Assignment(target, value.simplify()); }

        public void compile(Code code) {
            value.compile(code);
            code.emit(Op.STORE, target.slot());
        }
    }

    private record Block(List<Node> statements) implements Node {
        public int evaluate(int[] variables) {
            for (Node statement : statements) {
                statement.evaluate(variables);
            }
            return 0;
        }

        public Node simplify() {
            List<Node> simpler = new ArrayList<>();
            for (Node statement : statements) {
                simpler.add(statement.simplify());
            }
            return simpler.size() == 1 ? simpler.get(0) : new Block(simpler);
        }

        public void compile(Code code) { statements.forEach(statement -> statement.compile(code)); }
    }

    private record If(Node condition, Node then, Node otherwise) implements Node {
        public int evaluate(int[] variables) {
            return (condition.evaluate(variables) != 0 ? then : otherwise).evaluate(variables);
        }

        public Node simplify() {
            Node test = condition.simplify();
            if (test instanceof Constant known) {
                return (known.value() != 0 ? then : otherwise).simplify();
            }
            return new If(test, then.simplify(), otherwise.simplify());
        }

        public void compile(Code code) {
            condition.compile(code);
            Instruction toOtherwise = code.emit(Op.JUMP_IF_ZERO, 0);
            then.compile(code);
            Instruction toEnd = code.emit(Op.JUMP, 0);
            toOtherwise.operand = code.here();
            otherwise.compile(code);
            toEnd.operand = code.here();
        }
    }

    private record While(Node condition, Node body) implements Node {
        public int evaluate(int[] variables) {
            while (condition.evaluate(variables) != 0) {
                body.evaluate(variables);
            }
            return 0;
        }

        public Node simplify() { return new While(condition.simplify(), body.simplify()); }

        public void compile(Code code) {
            int top = code.here();
            condition.compile(code);
            Instruction toEnd = code.emit(Op.JUMP_IF_ZERO, 0);
            body.compile(code);
            code.emit(Op.JUMP, top);
            toEnd.operand = code.here();
        }
    }

    private static final class Scope {
        final Scope outer;
        final Map<String, Variable> names = new HashMap<>();

        Scope(Scope outer) { this.outer = outer; }

        Variable find(String name) {
            Variable variable = names.get(name);
            Suite.check(variable != null || outer != null, "every name is declared");
            return variable != null ? variable : outer.find(name);
        }
    }

    /** Parses by recursive descent, and gives each variable its slot. */
    private static final class Parser {
        private final List<Token> tokens;
        private int at;
        private Scope scope;
        int slots;

        Parser(List<Token> tokens) { this.tokens = tokens; }

        private boolean accept(String text) {
            boolean found = tokens.get(at).text().equals(text);
            at += found ? 1 : 0;
            return found;
        }

        private void expect(String text) { Suite.check(accept(text), "the source is well formed"); }

        Node block() {
            expect("{");
            scope = new Scope(scope);
            List<Node> statements = new ArrayList<>();
            while (!accept("}")) {
                statements.add(statement());
            }
            scope = scope.outer;
            return new Block(statements);
        }

        private Node statement() {
            if (accept("while")) {
                return new While(comparison(), block());
            }
            if (accept("if")) {
                return new If(comparison(), block(), accept("else") ? block() : new Block(List.of()));
            }
            boolean declares = accept("let");
            String name = tokens.get(at++).text();
            expect("=");
            Node value = comparison();
            expect(";");
            if (declares) {
                scope.names.put(name, new Variable(name, slots++));
            }
            return new Assignment(scope.find(name), value);
        }

        private Node comparison() {
            Node left = sum();
            return accept("<") ? new Binary(Op.LESS, left, sum()) : left;
        }

        private Node sum() {
            Node left = product();
            while (true) {
                if (accept("+")) {
                    left = new Binary(Op.ADD, left, product());
                } else if (accept("-")) {
                    left = new Binary(Op.SUBTRACT, left, product());
                } else {
                    return left;
                }
            }
        }

        private Node product() {
            Node left = primary();
            while (accept("*")) {
                left = new Binary(Op.MULTIPLY, left, primary());
            }
            return left;
        }

        private Node primary() {
            if (accept("(")) {
                Node inner = comparison();
                expect(")");
                return inner;
            }
            Token token = tokens.get(at++);
            return token.kind() == Kind.NUMBER ? new Constant(Integer.parseInt(token.text()))
                                               : scope.find(token.text());
        }
    }

    /** Writes random programs that end. The first variable is the result. */
    private static final class Author {
        private final Random random = new Random(3);
        private final List<String> visible = new ArrayList<>();
        private StringBuilder text;
        private int names;

        String write() {
            text = new StringBuilder("{ let result = 1;\n");
            names = 0;
            visible.clear();
            visible.add("result");
            statements(6, 2);
            for (String name : visible) {
                text.append("result = result * 31 + ").append(name).append(";\n");
            }
            return text.append('}').toString();
        }

        private String anyVariable() { return visible.get(random.nextInt(visible.size())); }

        private String expression(int depth) {
            int choice = random.nextInt(depth == 0 ? 2 : 6);
            if (choice < 2) {
                return choice == 0 ? Integer.toString(random.nextInt(20)) : anyVariable();
            }
            String inner = expression(depth - 1) + " "
                           + "+-*+".charAt(choice - 2) + " " + expression(depth - 1);
            return choice == 5 ? "(" + inner + ")" : inner;
        }

        private void block(int depth, String last) {
            int outside = visible.size();
            text.append(" {\n");
            statements(1 + random.nextInt(3), depth);
            text.append(last).append("}\n");
            visible.subList(outside, visible.size()).clear();
        }

        private void statements(int count, int depth) {
            for (int i = 0; i < count; i++) {
                int choice = random.nextInt(depth == 0 ? 4 : 6);
                if (choice < 2) {
                    String name = "value" + names++;
                    text.append("let " + name + " = " + expression(2) + ";\n");
                    visible.add(name);
                } else if (choice < 4) {
                    text.append(anyVariable() + " = " + expression(3) + ";\n");
                } else if (choice == 4) {
                    text.append("if " + expression(1) + " < " + expression(1));
                    block(depth - 1, "");
                    text.append("else");
                    block(depth - 1, "");
                } else {
                    String counter = "i" + names++;
                    text.append("let " + counter + " = 0; while " + counter + " < " + (1 + random.nextInt(3)));
                    block(depth - 1, counter + " = " + counter + " + 1;\n");
                }
            }
        }
    }

    /** What an editor keeps of a file. */
    private record Unit(String source, Node tree, Code code, int slots, int result) {
        static Unit compile(String source) {
            Parser parser = new Parser(scan(source));
            Node tree = parser.block();
            Code code = new Code();
            tree.simplify().compile(code);
            int[] variables = new int[parser.slots];
            tree.evaluate(variables);
            return new Unit(source, tree, code, parser.slots, variables[0]);
        }

        void test() {
            int[] variables = new int[slots];
            code.execute(variables);
            Suite.check(variables[0] == result, "the compiled code agrees with the interpreter");
        }
    }

    public static void main(String[] arguments) {
        int edits = Suite.size(arguments, EDITS);
        Author author = new Author();
        Random random = new Random(4);
        Map<String, Unit> project = new HashMap<>();
        int characters = 0;
        int instructions = 0;
        int digest = 0;
        for (int edit = 0; edit < edits; edit++) {
            Unit unit = Unit.compile(author.write());
            unit.test();
            project.put("file" + (edit < FILES ? edit : random.nextInt(FILES)), unit);
            characters += unit.source().length();
            instructions += unit.code().here();
            digest = digest * 31 + unit.result();
        }
        project.values().forEach(Unit::test);
        System.out.println(edits + " edits: " + characters + " characters became " + instructions + " instructions");
        System.out.println("results " + Integer.toHexString(digest));
    }
}
