import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A forward-chaining rule engine takes a shop's orders through pricing, stock and delivery. It matches with a Rete
 * network, which remembers every partial match. The network is checked against matching from scratch, and the goods
 * and money must add up.
 */
public final class Rules {
    private static final int ORDERS = 450;
    private static final int CUSTOMERS = 100;
    private static final int PRODUCTS = 60;
    private static final int ORDERS_PER_DAY = 12;
    private static final int DAYS_IN_TRANSIT = 8;
    private static final int BATCH = 20;

    private static final class Fact {
        final String type;
        final Object[] slots;
        final List<Token> tokens = new ArrayList<>(2);

        Fact(String type, Object[] slots) {
            this.type = type;
            this.slots = slots;
        }
    }

    /** A match of a rule's first few patterns, with the values that it gives to the rule's variables. */
    private static final class Token {
        final Join join;
        final Token parent;
        final Fact fact;
        final Object[] bindings;
        final List<Token> children = new ArrayList<>();
        boolean valid = true;

        Token(Join join, Token parent, Fact fact, Object[] bindings) {
            this.join = join;
            this.parent = parent;
            this.fact = fact;
            this.bindings = bindings;
        }

        Object get(String variable) { return bindings[join.rule.variables.indexOf(variable)]; }

        int number(String variable) { return (Integer)get(variable); }

        /** The fact that matched the rule's pattern of this number. */
        Fact matched(int pattern) { return join.position == pattern ? fact : parent.matched(pattern); }
    }

    private record Variable(int index) {}

    private static final class Rule {
        final List<String> variables = new ArrayList<>();
        final List<Join> joins = new ArrayList<>();
        final Consumer<Token> action;
        int matches;

        Rule(Consumer<Token> action) { this.action = action; }
    }

    /** Joins the facts that fit one pattern to the matches of the patterns before it, hashed on a shared variable. */
    private static final class Join {
        final Rule rule;
        final int position;
        final String type;
        final Object[] terms;
        final Map<Object, List<Token>> left = new HashMap<>();
        final Map<Object, List<Fact>> right = new HashMap<>();
        int keySlot = -1;
        Join next;

        Join(Rule rule, String pattern) {
            String[] words = pattern.split(" ");
            int known = rule.variables.size();
            this.rule = rule;
            position = rule.joins.size();
            type = words[0];
            terms = new Object[words.length - 1];
            for (int slot = 0; slot < terms.length; slot++) {
                String word = words[slot + 1];
                if (!word.startsWith("?")) {
                    terms[slot] = word;
                    continue;
                }
                if (!rule.variables.contains(word)) {
                    rule.variables.add(word);
                }
                int index = rule.variables.indexOf(word);
                terms[slot] = new Variable(index);
                if (index < known && keySlot < 0) {
                    keySlot = slot;
                }
            }
        }

        boolean admits(Fact fact) {
            for (int slot = 0; slot < terms.length; slot++) {
                if (terms[slot] instanceof String constant && !constant.equals(fact.slots[slot])) {
                    return false;
                }
            }
            return true;
        }

        Object keyOf(Fact fact) { return fact.slots[keySlot]; }

        Object keyOf(Token token) { return token.bindings[((Variable)terms[keySlot]).index()]; }

        /** The earlier bindings together with the fact's, or null if they disagree. */
        Object[] unify(Object[] earlier, Fact fact) {
            Object[] bindings = earlier == null ? new Object[rule.variables.size()] : earlier.clone();
            for (int slot = 0; slot < terms.length; slot++) {
                if (terms[slot] instanceof Variable variable) {
                    Object bound = bindings[variable.index()];
                    if (bound == null) {
                        bindings[variable.index()] = fact.slots[slot];
                    } else if (!bound.equals(fact.slots[slot])) {
                        return null;
                    }
                }
            }
            return bindings;
        }
    }

    private static final class Engine {
        final List<Rule> rules = new ArrayList<>();
        final Map<String, List<Join>> joinsByType = new HashMap<>();
        final Map<String, Set<Fact>> factsByType = new HashMap<>();
        final Deque<Token> agenda = new ArrayDeque<>();
        int firings;

        /** Each pattern after the first must share a variable with an earlier one. */
        void rule(Consumer<Token> action, String... patterns) {
            Rule rule = new Rule(action);
            for (String pattern : patterns) {
                Join join = new Join(rule, pattern);
                if (join.position > 0) {
                    rule.joins.get(join.position - 1).next = join;
                }
                rule.joins.add(join);
                joinsByType.computeIfAbsent(join.type, type -> new ArrayList<>()).add(join);
                factsByType.computeIfAbsent(join.type, type -> new LinkedHashSet<>());
            }
            rules.add(rule);
        }

        Fact declare(String type, Object... slots) {
            Fact fact = new Fact(type, slots);
            factsByType.get(type).add(fact);
            for (Join join : joinsByType.get(type)) {
                if (!join.admits(fact)) {
                    continue;
                }
                if (join.position == 0) {
                    extend(join, null, fact);
                    continue;
                }
                join.right.computeIfAbsent(join.keyOf(fact), key -> new ArrayList<>(2)).add(fact);
                for (Token token : join.left.getOrDefault(join.keyOf(fact), List.of())) {
                    extend(join, token, fact);
                }
            }
            return fact;
        }

        private void extend(Join join, Token parent, Fact fact) {
            Object[] bindings = join.unify(parent == null ? null : parent.bindings, fact);
            if (bindings == null) {
                return;
            }
            Token token = new Token(join, parent, fact, bindings);
            fact.tokens.add(token);
            if (parent != null) {
                parent.children.add(token);
            }
            Join next = join.next;
            if (next == null) {
                join.rule.matches++;
                agenda.push(token);
                return;
            }
            next.left.computeIfAbsent(next.keyOf(token), key -> new ArrayList<>(2)).add(token);
            for (Fact partner : next.right.getOrDefault(next.keyOf(token), List.of())) {
                extend(next, token, partner);
            }
        }

        void retract(Fact fact) {
            factsByType.get(fact.type).remove(fact);
            for (Join join : joinsByType.get(fact.type)) {
                if (join.position > 0 && join.admits(fact)) {
                    forget(join.right, join.keyOf(fact), fact);
                }
            }
            discardAll(fact.tokens);
        }

        private void discardAll(List<Token> tokens) {
            while (!tokens.isEmpty()) {
                Token token = tokens.get(tokens.size() - 1);
                token.valid = false;
                discardAll(token.children);
                token.fact.tokens.remove(token);
                if (token.parent != null) {
                    token.parent.children.remove(token);
                }
                Join next = token.join.next;
                if (next == null) {
                    token.join.rule.matches--;
                } else {
                    forget(next.left, next.keyOf(token), token);
                }
            }
        }

        private static <T> void forget(Map<Object, List<T>> memory, Object key, T item) {
            List<T> items = memory.get(key);
            items.remove(item);
            if (items.isEmpty()) {
                memory.remove(key);
            }
        }

        void modify(Fact fact, int slot, Object value) {
            Object[] slots = fact.slots.clone();
            slots[slot] = value;
            retract(fact);
            declare(fact.type, slots);
        }

        /** Fires the newest match first, until none is left. */
        void run() {
            while (!agenda.isEmpty()) {
                Token token = agenda.pop();
                if (token.valid) {
                    firings++;
                    token.join.rule.action.accept(token);
                }
            }
        }

        int matchesFromScratch(Join join, Object[] earlier) {
            if (join == null) {
                return 1;
            }
            int count = 0;
            for (Fact fact : factsByType.get(join.type)) {
                Object[] bindings = join.admits(fact) ? join.unify(earlier, fact) : null;
                if (bindings != null) {
                    count += matchesFromScratch(join.next, bindings);
                }
            }
            return count;
        }

        int sum(String type, int slot) {
            int total = 0;
            for (Fact fact : factsByType.get(type)) {
                total += (Integer)fact.slots[slot];
            }
            return total;
        }
    }

    private final Engine engine = new Engine();
    private int today;
    private int unitsBought;
    private int unitsDelivered;
    private int revenue;
    private int promotions;

    private Rules() {
        engine.rule(this::price, "order ?id ?who ?item ?units new", "product ?item ?price",
                    "customer ?who ?grade ?spent");
        engine.rule(this::dispatch, "order ?id ?who ?item ?units priced", "stock ?item ?held");
        engine.rule(this::restock, "shortage ?item", "stock ?item ?held");
        engine.rule(this::deliver, "parcel ?id ?units ?due", "day ?due", "invoice ?id ?who ?amount",
                    "customer ?who ?grade ?spent");
        engine.rule(this::considerPromotion, "customer ?who ordinary ?spent");
    }

    private void price(Token match) {
        int full = match.number("?price") * match.number("?units");
        int amount = match.get("?grade").equals("loyal") ? full - full / 10 : full;
        engine.declare("invoice", match.get("?id"), match.get("?who"), amount);
        engine.modify(match.matched(0), 4, "priced");
    }

    private void dispatch(Token match) {
        int remaining = match.number("?held") - match.number("?units");
        if (remaining < 0) {
            engine.declare("shortage", match.get("?item"));
            return;
        }
        engine.retract(match.matched(0));
        engine.modify(match.matched(1), 1, remaining);
        int due = today + DAYS_IN_TRANSIT - match.number("?id") % 3;
        engine.declare("parcel", match.get("?id"), match.get("?units"), due);
    }

    private void restock(Token match) {
        unitsBought += BATCH;
        engine.retract(match.matched(0));
        engine.modify(match.matched(1), 1, match.number("?held") + BATCH);
    }

    private void deliver(Token match) {
        unitsDelivered += match.number("?units");
        revenue += match.number("?amount");
        engine.retract(match.matched(0));
        engine.retract(match.matched(2));
        engine.modify(match.matched(3), 2, match.number("?spent") + match.number("?amount"));
    }

    private void considerPromotion(Token match) {
        if (match.number("?spent") > 500) {
            promotions++;
            engine.modify(match.matched(0), 1, "loyal");
        }
    }

    private void trade(int orders) {
        Random random = new Random(1);
        for (int item = 0; item < PRODUCTS; item++) {
            engine.declare("product", "item" + item, 5 + random.nextInt(60));
            engine.declare("stock", "item" + item, 0);
        }
        for (int who = 0; who < CUSTOMERS; who++) {
            engine.declare("customer", "customer" + who, "ordinary", 0);
        }
        int unitsOrdered = 0;
        for (int id = 0; id < orders; today++) {
            Fact day = engine.declare("day", today);
            for (int i = 0; i < ORDERS_PER_DAY && id < orders; i++) {
                int units = 1 + random.nextInt(6);
                unitsOrdered += units;
                engine.declare("order", id++, "customer" + random.nextInt(CUSTOMERS), "item" + random.nextInt(PRODUCTS),
                               units, "new");
            }
            if (id == orders) {
                checkNetwork();
            }
            engine.run();
            engine.retract(day);
        }
        Suite.check(unitsOrdered == unitsDelivered + engine.sum("parcel", 1), "every order was sent");
        Suite.check(unitsBought == unitsOrdered + engine.sum("stock", 1), "the goods add up");
        Suite.check(revenue == engine.sum("customer", 2), "the money adds up");
    }

    /** The rules with one or two patterns are cheap enough to match from scratch. */
    private void checkNetwork() {
        for (Rule rule : engine.rules) {
            if (rule.joins.size() <= 2) {
                Suite.check(rule.matches == engine.matchesFromScratch(rule.joins.get(0), null),
                            "the network holds every match");
            }
        }
    }

    public static void main(String[] arguments) {
        Rules shop = new Rules();
        shop.trade(Suite.size(arguments, ORDERS));
        System.out.println(shop.engine.firings + " rules fired in " + shop.today + " days");
        System.out.println(shop.unitsDelivered + " units delivered for " + shop.revenue + "; " + shop.promotions +
                           " loyal customers");
    }
}
