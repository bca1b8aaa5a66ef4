import java.util.List;

/** Switches with patterns, and record patterns. */
public class Patterns {
    sealed interface Card permits Suit, Joker, Pair {}

    enum Suit implements Card {
        CLUBS,
        HEARTS {
            public String toString() { return "hearts"; }
        },
        SPADES
    }

    enum Joker implements Card { CLUBS, RED }

    record Pair(Card left, Card right) implements Card {}

    record Box<T>(T content, long weight, double size) {}

    record Broken(int value) {
        public int value() { throw new IllegalStateException("no value"); }
    }

    interface Sized {
        static int of(Object object) {
            return switch (object) {
                case List<?> list when !list.isEmpty() -> list.size();
                case int[] numbers -> numbers.length;
                case CharSequence[] texts -> -texts.length;
                default -> 0;
            };
        }
    }

    static String card(Card card) {
        return switch (card) {
            case Suit.CLUBS -> "a club";
            case Suit.HEARTS -> "a heart";
            case Joker.CLUBS -> "a joker with a club";
            case Suit suit -> "suit " + suit;
            case Joker joker -> "joker " + joker;
            case Pair(Suit a, Suit b) when a == b -> "two of " + a;
            case Pair(Pair(var a, var b), Joker c) -> "nested " + a + b + c;
            case Pair(Card a, Card b) -> card(a) + " and " + card(b);
        };
    }

    static int suit(Suit suit) {
        return switch (suit) {
            case null -> -1;
            case SPADES -> 1;
            case Suit other when other.ordinal() == 0 -> 2;
            case HEARTS -> 3;
            case Suit other -> 4;
        };
    }

    static int plain(Suit suit) {
        return switch (suit) {
            case CLUBS, SPADES -> 0;
            case HEARTS -> 1;
        };
    }

    static String text(String text) {
        return switch (text) {
            case "yes", "oui" -> "agreed";
            case String other when other.length() > 3 -> "long";
            case "no" -> "refused";
            case null, default -> "unknown";
        };
    }

    static String number(Integer number) {
        return switch (number) {
            case -1, 200, 100_000 -> "listed";
            case Integer n when n < 0 -> "negative";
            case Integer n -> "other " + n;
        };
    }

    static String letter(Character letter) {
        return switch (letter) {
            case 'a', '\uffff' -> "listed";
            case Character c when Character.isDigit(c) -> "digit";
            default -> "other";
        };
    }

    static String box(Object object) {
        if (object instanceof Box<?>(Box<?>(String inner, long weight, double size), var outer, var unused)) {
            return inner + weight + size + outer;
        }
        return object instanceof Broken(int value) ? "broken " + value : "no box";
    }

    public static void main(String[] arguments) {
        for (Card card : List.of(Suit.CLUBS, Suit.HEARTS, Suit.SPADES, Joker.CLUBS, Joker.RED,
                                 new Pair(Suit.HEARTS, Suit.HEARTS), new Pair(Suit.CLUBS, Suit.SPADES),
                                 new Pair(new Pair(Suit.CLUBS, Joker.RED), Joker.RED))) {
            System.out.println(card(card));
        }
        for (Suit suit : Suit.values()) {
            System.out.println(suit(suit) + " " + plain(suit) + " " + suit(null));
        }
        for (String text : new String[] {new String("oui"), "maybe", "no", "", null}) {
            System.out.println(text(text));
        }
        for (int number : new int[] {-1, 200, 100_000, -200, 100_000 & 0xffff}) {
            System.out.println(number(number));
        }
        System.out.println(letter('a') + letter('\uffff') + letter('7') + letter('b'));
        for (Object object : new Object[] {List.of(1, 2), List.of(), new int[3], new String[4], new Object[5]}) {
            System.out.println(Sized.of(object));
        }
        System.out.println(box(new Box<>(new Box<>("in", 1L << 40, 0.5), 7, 1)) + box(new Box<>(null, 0, 0)));
        try {
            box(new Broken(1));
        } catch (MatchException e) {
            System.out.println(e + " from " + e.getCause());
        }
        try {
            card(null);
        } catch (NullPointerException e) {
            System.out.println("null has no case");
        }
    }
}
