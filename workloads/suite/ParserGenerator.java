import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * Makes LALR(1) parsers for three grammars, again and again, and keeps the latest of each. Every parser is tried on
 * random sentences of its grammar: it must rebuild the tree from which each came, and refuse a damaged copy.
 */
public final class ParserGenerator {
    private static final int GENERATIONS = 7;
    private static final int SENTENCES = 6;

    // The first rule gives the start symbol. The first alternative of each rule leads soonest to an end.
    private static final String[][] GRAMMARS = {
        {"Query : select Columns from Tables Where Order", "Columns : * | Names", "Names : Name | Names , Name",
         "Name : id | id . id | count ( * )", "Tables : Table | Tables , Table", "Table : id | ( Query ) as id",
         "Where : | where Either", "Order : | order by Names", "Either : Both | Either or Both",
         "Both : Test | Both and Test", "Test : Name = Operand | Name in ( Query ) | not Test | ( Either )",
         "Operand : number | string | Name"},
        {"Value : number | string | true | false | null | Object | Array", "Object : { } | { Members }",
         "Members : Member | Members , Member", "Member : string = Value", "Array : [ ] | [ Values ]",
         "Values : Value | Values , Value"},
        {"Block : { Statements }", "Statements : | Statements Statement",
         "Statement : id = Test ; | if Test Block Else | while Test Block | return Test ;", "Else : | else Block",
         "Test : Sum | Sum < Sum", "Sum : Term | Sum + Term | Sum - Term", "Term : Factor | Term * Factor",
         "Factor : number | id | id ( Arguments ) | ( Test ) | - Factor", "Arguments : Test | Arguments , Test"}};

    private static final class Symbol {
        final String name;
        final int number;
        final List<Production> productions = new ArrayList<>();
        /** The terminals with which it can begin. */
        final BitSet first = new BitSet();
        boolean nullable;

        Symbol(String name, int number) {
            this.name = name;
            this.number = number;
        }

        boolean isTerminal() { return productions.isEmpty(); }
    }

    private record Production(int number, Symbol head, List<Symbol> body) {}

    private static final class Grammar {
        final Map<String, Symbol> symbols = new LinkedHashMap<>();
        final List<Production> productions = new ArrayList<>();
        final Symbol end = symbol("$");

        Grammar(String[] rules) {
            add(symbol("Start"), List.of(symbol(new StringTokenizer(rules[0]).nextToken())));
            for (String rule : rules) {
                read(new StringTokenizer(rule));
            }
            for (Symbol symbol : symbols.values()) {
                symbol.first.set(symbol.number, symbol.isTerminal());
            }
            while (growFirstSets()) {
                continue;
            }
        }

        private Symbol symbol(String name) {
            return symbols.computeIfAbsent(name, unused -> new Symbol(name, symbols.size()));
        }

        private void add(Symbol head, List<Symbol> body) {
            Production production = new Production(productions.size(), head, body);
            productions.add(production);
            head.productions.add(production);
        }

        private void read(StringTokenizer words) {
            Symbol head = symbol(words.nextToken());
            List<Symbol> body = null;
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                if (word.equals(":") || word.equals("|")) {
                    body = new ArrayList<>();
                    add(head, body);
                } else {
                    body.add(symbol(word));
                }
            }
        }

        private boolean growFirstSets() {
            boolean grew = false;
            for (Production production : productions) {
                Symbol head = production.head();
                grew |= addAll(head.first, firstOf(production.body(), new BitSet()));
                if (!head.nullable && production.body().stream().allMatch(symbol -> symbol.nullable)) {
                    head.nullable = true;
                    grew = true;
                }
            }
            return grew;
        }
    }

    /** The terminals that can begin these symbols, when one of `following` comes after them. */
    private static BitSet firstOf(List<Symbol> symbols, BitSet following) {
        BitSet first = new BitSet();
        for (Symbol symbol : symbols) {
            first.or(symbol.first);
            if (!symbol.nullable) {
                return first;
            }
        }
        first.or(following);
        return first;
    }

    private static boolean addAll(BitSet set, BitSet more) {
        BitSet before = (BitSet)set.clone();
        set.or(more);
        return !set.equals(before);
    }

    /** A production, of which `dot` symbols have been seen. */
    private record Item(Production production, int dot) {
        Symbol next() { return dot < production.body().size() ? production.body().get(dot) : null; }

        List<Symbol> afterNext() { return production.body().subList(dot + 1, production.body().size()); }

        public boolean equals(Object other) {
            return other instanceof Item item && item.production == production && item.dot == dot;
        }

        public int hashCode() { return production.number() * 8 + dot; }
    }

    private static final class State {
        /** Each item with its look-ahead terminals. */
        final Map<Item, BitSet> items = new LinkedHashMap<>();
        final Map<Symbol, State> shifts = new HashMap<>();
        final Map<Symbol, Production> reductions = new HashMap<>();
        boolean queued;

        boolean merge(Item item, BitSet lookAhead) {
            return addAll(items.computeIfAbsent(item, unused -> new BitSet()), lookAhead);
        }

        void close() {
            Deque<Item> work = new ArrayDeque<>(items.keySet());
            while (!work.isEmpty()) {
                Item item = work.poll();
                Symbol next = item.next();
                if (next == null || next.isTerminal()) {
                    continue;
                }
                BitSet lookAhead = firstOf(item.afterNext(), items.get(item));
                for (Production production : next.productions) {
                    Item start = new Item(production, 0);
                    if (merge(start, lookAhead)) {
                        work.add(start);
                    }
                }
            }
        }

        /** For each symbol that can come next, the items with the dot moved past it. */
        Map<Symbol, Map<Item, BitSet>> successors() {
            Map<Symbol, Map<Item, BitSet>> kernels = new LinkedHashMap<>();
            items.forEach((item, lookAhead) -> {
                if (item.next() != null) {
                    kernels.computeIfAbsent(item.next(), symbol -> new LinkedHashMap<>())
                        .put(new Item(item.production(), item.dot() + 1), lookAhead);
                }
            });
            return kernels;
        }
    }

    private record Tree(Symbol symbol, List<Tree> children) {
        void addLeavesTo(List<Symbol> sentence) {
            if (symbol.isTerminal()) {
                sentence.add(symbol);
            }
            children.forEach(child -> child.addLeavesTo(sentence));
        }
    }

    private static final class Parser {
        final Grammar grammar;
        final List<State> states = new ArrayList<>();

        Parser(Grammar grammar) {
            this.grammar = grammar;
            buildStates();
            states.forEach(this::addReductions);
        }

        /** States with the same items are merged, and a state is visited again when its look-aheads grow. */
        private void buildStates() {
            Map<Set<Item>, State> byKernel = new HashMap<>();
            State initial = new State();
            initial.merge(new Item(grammar.productions.get(0), 0), grammar.end.first);
            states.add(initial);
            Deque<State> work = new ArrayDeque<>(states);
            while (!work.isEmpty()) {
                State state = work.poll();
                state.queued = false;
                state.close();
                for (Map.Entry<Symbol, Map<Item, BitSet>> move : state.successors().entrySet()) {
                    Map<Item, BitSet> kernel = move.getValue();
                    State target = byKernel.get(kernel.keySet());
                    if (target == null) {
                        target = new State();
                        states.add(target);
                        byKernel.put(new HashSet<>(kernel.keySet()), target);
                    }
                    state.shifts.put(move.getKey(), target);
                    for (Map.Entry<Item, BitSet> entry : kernel.entrySet()) {
                        if (target.merge(entry.getKey(), entry.getValue()) && !target.queued) {
                            target.queued = true;
                            work.add(target);
                        }
                    }
                }
            }
        }

        private void addReductions(State state) {
            List<Symbol> symbols = new ArrayList<>(grammar.symbols.values());
            state.items.forEach((item, lookAhead) -> {
                if (item.next() != null) {
                    return;
                }
                for (int i = lookAhead.nextSetBit(0); i >= 0; i = lookAhead.nextSetBit(i + 1)) {
                    Production rival = state.reductions.put(symbols.get(i), item.production());
                    Suite.check(rival == null && !state.shifts.containsKey(symbols.get(i)), "there is no conflict");
                }
            });
        }

        /** The sentence's tree, or null if it is not in the language. */
        Tree parse(List<Symbol> sentence) {
            Deque<State> path = new ArrayDeque<>();
            Deque<Tree> trees = new ArrayDeque<>();
            path.push(states.get(0));
            int at = 0;
            while (true) {
                Symbol next = at < sentence.size() ? sentence.get(at) : grammar.end;
                Production production = path.peek().reductions.get(next);
                Tree tree;
                if (production != null) {
                    Tree[] children = new Tree[production.body().size()];
                    for (int i = children.length - 1; i >= 0; i--) {
                        children[i] = trees.pop();
                        path.pop();
                    }
                    tree = new Tree(production.head(), List.of(children));
                    if (production.number() == 0) {
                        return tree;
                    }
                } else if (path.peek().shifts.containsKey(next)) {
                    tree = new Tree(next, List.of());
                    at++;
                } else {
                    return null;
                }
                trees.push(tree);
                path.push(path.peek().shifts.get(tree.symbol()));
            }
        }
    }

    private static Tree derive(Symbol symbol, int depth, Random random) {
        List<Tree> children = new ArrayList<>();
        if (!symbol.isTerminal()) {
            int choice = depth > 0 ? random.nextInt(symbol.productions.size()) : 0;
            for (Symbol part : symbol.productions.get(choice).body()) {
                children.add(derive(part, depth - 1, random));
            }
        }
        return new Tree(symbol, children);
    }

    /** Returns the number of words that it parsed. */
    private static int test(Parser parser, Random random) {
        int words = 0;
        for (int i = 0; i < SENTENCES; i++) {
            Tree tree = derive(parser.grammar.symbols.get("Start"), 7, random);
            List<Symbol> sentence = new ArrayList<>();
            tree.addLeavesTo(sentence);
            Suite.check(tree.equals(parser.parse(sentence)), "a sentence parses to the tree that it came from");
            words += sentence.size();
            sentence.add(random.nextInt(sentence.size() + 1), parser.grammar.symbols.get(","));
            Suite.check(parser.parse(sentence) == null, "a stray comma is refused");
        }
        return words;
    }

    public static void main(String[] arguments) {
        int generations = Suite.size(arguments, GENERATIONS);
        Random random = new Random(6);
        Map<String, Parser> parsers = new LinkedHashMap<>();
        int words = 0;
        for (int i = 0; i < generations; i++) {
            Parser parser = new Parser(new Grammar(GRAMMARS[i % GRAMMARS.length]));
            parsers.put(parser.grammar.productions.get(1).head().name, parser);
            words += test(parser, random);
        }
        parsers.forEach((name, parser) -> System.out.println(name + ": " + parser.states.size() + " states"));
        System.out.println(words + " words parsed");
    }
}
