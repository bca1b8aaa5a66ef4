/**
 * Keeps moving live objects from one holder to another while garbage keeps the collector marking. Each move leaves
 * an object's only reference in a new place, which is how a collector without a sound barrier loses it.
 *
 * <p>Argument: the number of moves.
 */
public final class Shuffle {
    private static final int PILES = 256;
    private static final int CARDS = 4096;
    private static final int DEFAULT_MOVES = 100_000;
    private static final int REPORTS = 4;

    private static final class Card {
        final int number;
        Card below;
        Face face;

        Card(int number) {
            this.number = number;
            face = new Face(number);
        }
    }

    private static final class Face {
        final int value;

        Face(int value) { this.value = value; }
    }

    private static Card[] piles = new Card[PILES];
    /** Holds one card outside every pile, so that a static is sometimes its only holder. */
    private static Card hand = new Card(0);
    private static int random = 1;

    private static int nextPile() {
        random ^= random << 13;
        random ^= random >>> 17;
        random ^= random << 5;
        return random & (PILES - 1);
    }

    private static void put(Card card, int pile) {
        card.below = piles[pile];
        piles[pile] = card;
    }

    /** Takes the top card of one pile into the hand, and puts the card that was there on another. */
    private static void exchange(int from, int to) {
        Card taken = piles[from];
        if (taken != null) {
            piles[from] = taken.below;
            taken.below = null;
            put(hand, to);
            hand = taken;
        }
    }

    /** Swaps all but the top cards of two piles, and those two cards' faces. */
    private static void cross(Card a, Card b) {
        if (a != null && b != null) {
            Card rest = a.below;
            a.below = b.below;
            b.below = rest;
            Face face = a.face;
            a.face = b.face;
            b.face = face;
        }
    }

    /** Moves every pile at once: into a new array, turned by `distance`. */
    private static void rotate(int distance) {
        Card[] turned = piles.clone();
        System.arraycopy(piles, distance, turned, 0, PILES - distance);
        System.arraycopy(piles, 0, turned, PILES - distance, distance);
        piles = turned;
    }

    private static void move(int number) {
        exchange(nextPile(), nextPile());
        cross(piles[nextPile()], piles[nextPile()]);
        int[] garbage = new int[8 + (number & 15)];
        garbage[0] = hand.face.value;
        hand.face = new Face(garbage[0]);
        if ((number & 1023) == 0) {
            rotate(nextPile());
        }
    }

    private static void report(int moves) {
        int cards = 1;
        int faces = hand.face.value;
        int order = hand.number;
        for (Card top : piles) {
            for (Card card = top; card != null; card = card.below) {
                cards++;
                faces += card.face.value;
                order = order * 31 + (card.number ^ card.face.value);
            }
        }
        boolean whole = cards == CARDS && faces == CARDS * (CARDS - 1) / 2;
        System.out.println(moves + " moves: " + cards + " cards, " + (whole ? "all there" : "SOME LOST") + ", order " +
                           Integer.toHexString(order));
    }

    public static void main(String[] arguments) {
        int moves = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_MOVES;
        for (int number = 1; number < CARDS; number++) {
            put(new Card(number), nextPile());
        }
        int done = 0;
        for (int part = 1; part <= REPORTS; part++) {
            for (int end = (int)((long)moves * part / REPORTS); done < end; done++) {
                move(done);
            }
            report(done);
        }
    }
}
