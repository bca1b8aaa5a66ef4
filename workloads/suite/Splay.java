import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;

/**
 * A text index keeps the words of the latest messages in a splay tree, which moves each key that is used to the root.
 * Messages arrive, are searched by word and by prefix, and leave when they are old. Searches are checked against the
 * messages themselves, and the tree must stay in order.
 */
public final class Splay {
    private static final int MESSAGES = 600;
    private static final int MESSAGES_KEPT = 300;
    private static final int COMPLETIONS = 4;
    private static final int MESSAGES_FOR_EACH_CHECK = 120;
    private static final String[] SYLLABLES = {"ba", "ce", "di", "fo", "gu", "ha", "je", "ki",
                                               "lo", "mu", "na", "pe", "ri", "so", "tu", "va"};

    private static final class SplayTree<K extends Comparable<K>, V> {
        private static final class Node<K, V> {
            final K key;
            final V value;
            Node<K, V> left;
            Node<K, V> right;

            Node(K key, V value) {
                this.key = key;
                this.value = value;
            }
        }

        private Node<K, V> root;
        int size;
        int rotations;

        /**
         * Brings the key, or a neighbour of it, to the root of a tree that is not empty, working from the top down.
         * Returns how the key compares with the new root's.
         */
        private int splay(K key) {
            Node<K, V> holder = new Node<>(null, null);
            Node<K, V> lastSmaller = holder;
            Node<K, V> firstLarger = holder;
            Node<K, V> node = root;
            int order;
            while ((order = key.compareTo(node.key)) != 0) {
                if (order < 0) {
                    if (node.left != null && key.compareTo(node.left.key) < 0) {
                        node = rotateRight(node);
                    }
                    if (node.left == null) {
                        break;
                    }
                    firstLarger.left = node;
                    firstLarger = node;
                    node = node.left;
                } else {
                    if (node.right != null && key.compareTo(node.right.key) > 0) {
                        node = rotateLeft(node);
                    }
                    if (node.right == null) {
                        break;
                    }
                    lastSmaller.right = node;
                    lastSmaller = node;
                    node = node.right;
                }
            }
            lastSmaller.right = node.left;
            firstLarger.left = node.right;
            node.left = holder.right;
            node.right = holder.left;
            root = node;
            return order;
        }

        private Node<K, V> rotateRight(Node<K, V> node) {
            Node<K, V> child = node.left;
            node.left = child.right;
            child.right = node;
            rotations++;
            return child;
        }

        private Node<K, V> rotateLeft(Node<K, V> node) {
            Node<K, V> child = node.right;
            node.right = child.left;
            child.left = node;
            rotations++;
            return child;
        }

        V get(K key) { return root != null && splay(key) == 0 ? root.value : null; }

        /** The key must be new. */
        void add(K key, V value) {
            Node<K, V> node = new Node<>(key, value);
            if (root != null && splay(key) < 0) {
                node.left = root.left;
                node.right = root;
                root.left = null;
            } else if (root != null) {
                node.right = root.right;
                node.left = root;
                root.right = null;
            }
            root = node;
            size++;
        }

        /** The key must be there. */
        void remove(K key) {
            splay(key);
            Node<K, V> larger = root.right;
            root = root.left;
            if (root == null) {
                root = larger;
            } else {
                splay(key);
                root.right = larger;
            }
            size--;
        }

        /** Visits the entries in order from `first` on, for as long as the visitor returns true. */
        void visitFrom(K first, BiPredicate<K, V> visitor) {
            if (root == null || splay(first) <= 0 && !visitor.test(root.key, root.value)) {
                return;
            }
            Deque<Node<K, V>> above = new ArrayDeque<>();
            Node<K, V> node = root.right;
            while (node != null || !above.isEmpty()) {
                for (; node != null; node = node.left) {
                    above.push(node);
                }
                node = above.pop();
                if (!visitor.test(node.key, node.value)) {
                    return;
                }
                node = node.right;
            }
        }
    }

    private record Message(int number, String text) {}

    private static final class Occurrence {
        final Message message;
        Occurrence next;

        Occurrence(Message message) { this.message = message; }
    }

    /** The messages in which a word occurs, oldest first. */
    private static final class Postings {
        Occurrence first;
        Occurrence last;
        int count;

        void add(Message message) {
            Occurrence occurrence = new Occurrence(message);
            if (count++ == 0) {
                first = occurrence;
            } else {
                last.next = occurrence;
            }
            last = occurrence;
        }

        Message removeOldest() {
            Message message = first.message;
            first = first.next;
            count--;
            return message;
        }
    }

    private final Random random = new Random(8);
    private final SplayTree<String, Postings> index = new SplayTree<>();
    private final Deque<Message> messages = new ArrayDeque<>();
    private int wordsHeld;
    private int found;
    private int digest;

    /** Short words are common, and long ones rare. */
    private String anyWord() {
        StringBuilder word = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            word.append(SYLLABLES[random.nextInt(SYLLABLES.length)]);
        }
        return word.toString();
    }

    private void receive(int number) {
        List<String> words = new ArrayList<>();
        for (int i = 3 + random.nextInt(6); i > 0; i--) {
            words.add(anyWord());
        }
        Message message = new Message(number, String.join(" ", words));
        messages.add(message);
        for (String word : words) {
            Postings postings = index.get(word);
            if (postings == null) {
                postings = new Postings();
                index.add(word, postings);
            }
            postings.add(message);
            wordsHeld++;
        }
    }

    private void forgetOldest() {
        Message message = messages.remove();
        for (String word : message.text().split(" ")) {
            Postings postings = index.get(word);
            Suite.check(postings.removeOldest() == message, "messages leave in the order in which they came");
            wordsHeld--;
            if (postings.count == 0) {
                index.remove(word);
            }
        }
    }

    private List<Message> search(String word) {
        List<Message> results = new ArrayList<>();
        Postings postings = index.get(word);
        for (Occurrence at = postings == null ? null : postings.first; at != null; at = at.next) {
            results.add(at.message);
        }
        return results;
    }

    private List<String> complete(String prefix) {
        List<String> words = new ArrayList<>();
        index.visitFrom(prefix,
                        (word, postings) -> word.startsWith(prefix) && words.add(word) && words.size() < COMPLETIONS);
        return words;
    }

    private void checkSearch(String word) {
        List<Message> results = search(word);
        for (Message message : messages) {
            boolean occurs = message.text().contains(word) && List.of(message.text().split(" ")).contains(word);
            Suite.check(occurs == results.stream().anyMatch(result -> result == message), "a search finds its word");
        }
    }

    private void checkTree() {
        List<String> words = new ArrayList<>();
        int[] occurrences = {0};
        index.visitFrom("", (word, postings) -> {
            Suite.check(words.isEmpty() || words.get(words.size() - 1).compareTo(word) < 0, "the tree is in order");
            occurrences[0] += postings.count;
            return words.add(word);
        });
        Suite.check(words.size() == index.size && occurrences[0] == wordsHeld, "the tree holds every word");
    }

    private void run(int count) {
        for (int number = 1; number <= count; number++) {
            receive(number);
            if (messages.size() > MESSAGES_KEPT) {
                forgetOldest();
            }
            found += search(anyWord()).size();
            digest = digest * 31 + complete(anyWord()).hashCode();
            if (number % MESSAGES_FOR_EACH_CHECK == 0) {
                checkSearch(messages.getLast().text().split(" ")[0]);
            }
        }
        checkTree();
    }

    public static void main(String[] arguments) {
        Splay service = new Splay();
        service.run(Suite.size(arguments, MESSAGES));
        System.out.println(service.index.size + " words in the tree, " + service.index.rotations + " rotations");
        System.out.println(service.found + " messages found, completions " + Integer.toHexString(service.digest));
    }
}
