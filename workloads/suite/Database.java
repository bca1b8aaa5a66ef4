import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * An in-memory database, with ordered tables, hash indexes and an undo log, serves a bank. Its transactions transfer
 * money, open and close accounts, and ask for sorted and grouped reports. Some are rolled back. At the end the indexes
 * must agree with the tables, and no money may have been made or lost.
 */
public final class Database {
    private static final int TRANSACTIONS = 1100;
    private static final int ACCOUNTS = 500;
    private static final int PAYMENTS_KEPT = 400;
    private static final int OPENING_BALANCE = 1000;

    private static final String[] SYLLABLES = {"an", "bel", "cor", "da", "el", "fin", "gor", "hal", "is", "jun", "ka"};
    private static final String[] TOWNS = {"Avila", "Burgos", "Cadiz",  "Cuenca", "Gijon",  "Huesca",
                                           "Jaen",  "Leon",   "Lugo",   "Madrid", "Murcia", "Oviedo",
                                           "Ronda", "Soria",  "Teruel", "Toledo", "Vigo",   "Zamora"};

    /** Rows never change: an update puts a new one in the old one's place. The first column is the key. */
    private static final class Row {
        private final Object[] values;

        Row(Object... values) { this.values = values; }

        Integer key() { return (Integer)values[0]; }

        Object get(int column) { return values[column]; }

        int number(int column) { return (Integer)values[column]; }

        String text(int column) { return (String)values[column]; }

        Row with(int column, Object value) {
            Object[] copy = Arrays.copyOf(values, values.length);
            copy[column] = value;
            return new Row(copy);
        }
    }

    private static final class Index {
        final int column;
        final Map<Object, List<Row>> rows = new HashMap<>();

        Index(int column) { this.column = column; }

        void add(Row row) { rows.computeIfAbsent(row.get(column), value -> new ArrayList<>(4)).add(row); }

        void remove(Row row) {
            List<Row> same = rows.get(row.get(column));
            same.remove(row);
            if (same.isEmpty()) {
                rows.remove(row.get(column));
            }
        }

        List<Row> find(Object value) { return rows.getOrDefault(value, List.of()); }
    }

    private static final class Table {
        final TreeMap<Integer, Row> rows = new TreeMap<>();
        final List<Index> indexes = new ArrayList<>();

        Index indexOn(int column) {
            Index index = new Index(column);
            indexes.add(index);
            return index;
        }

        /** Stores the row, or deletes the key's if it is null, and returns what was there. */
        Row replace(Integer key, Row row) {
            Row old = row == null ? rows.remove(key) : rows.put(key, row);
            for (Index index : indexes) {
                if (old != null) {
                    index.remove(old);
                }
                if (row != null) {
                    index.add(row);
                }
            }
            return old;
        }

        void checkIndexes() {
            for (Index index : indexes) {
                int entries = 0;
                for (Map.Entry<Object, List<Row>> entry : index.rows.entrySet()) {
                    for (Row row : entry.getValue()) {
                        Suite.check(rows.get(row.key()) == row && row.get(index.column).equals(entry.getKey()),
                                    "an index holds only current rows");
                        entries++;
                    }
                }
                Suite.check(entries == rows.size(), "an index holds every row");
            }
        }
    }

    private static final class Transaction {
        private record Undo(Table table, Integer key, Row before) {}

        private final Deque<Undo> log = new ArrayDeque<>();

        void put(Table table, Row row) { log.push(new Undo(table, row.key(), table.replace(row.key(), row))); }

        void delete(Table table, Row row) { log.push(new Undo(table, row.key(), table.replace(row.key(), null))); }

        void rollBack() {
            for (Undo undo : log) {
                undo.table().replace(undo.key(), undo.before());
            }
        }
    }

    /** Each step makes a new list of rows, as a simple query engine does. */
    private record Query(List<Row> rows) {
        Query where(Predicate<Row> condition) {
            List<Row> chosen = new ArrayList<>();
            for (Row row : rows) {
                if (condition.test(row)) {
                    chosen.add(row);
                }
            }
            return new Query(chosen);
        }

        Query select(int... columns) {
            List<Row> narrowed = new ArrayList<>();
            for (Row row : rows) {
                Object[] values = new Object[columns.length];
                for (int i = 0; i < columns.length; i++) {
                    values[i] = row.get(columns[i]);
                }
                narrowed.add(new Row(values));
            }
            return new Query(narrowed);
        }

        /** Appends to each row that of the table whose key is in `column`, and drops rows that have none. */
        Query join(int column, Table table) {
            List<Row> joined = new ArrayList<>();
            for (Row row : rows) {
                Row other = table.rows.get(row.number(column));
                if (other != null) {
                    Object[] values = Arrays.copyOf(row.values, row.values.length + other.values.length);
                    System.arraycopy(other.values, 0, values, row.values.length, other.values.length);
                    joined.add(new Row(values));
                }
            }
            return new Query(joined);
        }

        Query orderBy(Comparator<Row> order) {
            List<Row> sorted = new ArrayList<>(rows);
            sorted.sort(order);
            return new Query(sorted);
        }

        Query limit(int count) { return new Query(rows.subList(0, Math.min(count, rows.size()))); }

        Map<String, Integer> sumBy(int group, int column) {
            Map<String, Integer> sums = new TreeMap<>();
            for (Row row : rows) {
                sums.merge(row.text(group), row.number(column), Integer::sum);
            }
            return sums;
        }
    }

    private static final class Overdrawn extends Exception { private static final long serialVersionUID = 1; }

    // The columns of the two tables.
    private static final int NAME = 1, TOWN = 2, BALANCE = 3;
    private static final int PAYER = 1, PAYEE = 2, AMOUNT = 3, PAYMENT_COLUMNS = 4;

    private final Random random = new Random(2);
    private final Table accounts = new Table();
    private final Table payments = new Table();
    private final Index accountsByTown = accounts.indexOn(TOWN);
    private final Index paymentsByPayer = payments.indexOn(PAYER);
    private int nextAccount;
    private int nextPayment;
    private int deposits;
    private int rolledBack;
    private int reportDigest;

    private String anyTown() { return TOWNS[random.nextInt(TOWNS.length)]; }

    private Row anyAccount() {
        int first = accounts.rows.firstKey();
        return accounts.rows.floorEntry(first + random.nextInt(nextAccount - first)).getValue();
    }

    private void open(Transaction transaction) {
        StringBuilder name = new StringBuilder();
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            name.append(SYLLABLES[random.nextInt(SYLLABLES.length)]);
        }
        transaction.put(accounts, new Row(nextAccount++, name.toString(), anyTown(), OPENING_BALANCE));
        deposits += OPENING_BALANCE;
    }

    private void close(Transaction transaction) {
        Row account = anyAccount();
        for (Row payment : new ArrayList<>(paymentsByPayer.find(account.key()))) {
            transaction.delete(payments, payment);
        }
        transaction.delete(accounts, account);
        deposits -= account.number(BALANCE);
    }

    private void credit(Transaction transaction, Integer key, int amount) throws Overdrawn {
        Row account = accounts.rows.get(key);
        if (account.number(BALANCE) + amount < 0) {
            throw new Overdrawn();
        }
        transaction.put(accounts, account.with(BALANCE, account.number(BALANCE) + amount));
    }

    private void transfer(Transaction transaction) throws Overdrawn {
        Integer payer = anyAccount().key();
        Integer payee = anyAccount().key();
        int amount = 1 + random.nextInt(OPENING_BALANCE / 2);
        transaction.put(payments, new Row(nextPayment++, payer, payee, amount));
        credit(transaction, payee, amount);
        credit(transaction, payer, -amount);
        if (payments.rows.size() > PAYMENTS_KEPT) {
            transaction.delete(payments, payments.rows.firstEntry().getValue());
        }
    }

    private void report(String line) { reportDigest = reportDigest * 31 + line.hashCode(); }

    private void statement() {
        Query paid = new Query(paymentsByPayer.find(anyAccount().key()))
                         .join(PAYEE, accounts)
                         .select(0, PAYMENT_COLUMNS + NAME, AMOUNT)
                         .orderBy(Comparator.comparing(Row::key));
        for (Row row : paid.rows()) {
            report("payment " + row.key() + " to " + row.text(1) + ": " + row.number(2));
        }
    }

    private void directory() {
        Query page = new Query(accountsByTown.find(anyTown()))
                         .where(row -> row.number(BALANCE) >= OPENING_BALANCE / 2)
                         .select(0, NAME, BALANCE)
                         .orderBy(Comparator.comparing((Row row) -> row.text(NAME)).thenComparing(Row::key))
                         .limit(5);
        for (Row row : page.rows()) {
            report(row.text(1) + " holds " + row.number(2));
        }
    }

    private void recentPaymentsByTown() {
        Query recent = new Query(new ArrayList<>(payments.rows.tailMap(nextPayment - 30).values()));
        report(recent.join(PAYEE, accounts).sumBy(PAYMENT_COLUMNS + TOWN, AMOUNT).toString());
    }

    private void serve(Transaction transaction) throws Overdrawn {
        int choice = random.nextInt(100);
        if (choice < 55) {
            transfer(transaction);
        } else if (choice < 63) {
            close(transaction);
            open(transaction);
        } else if (choice < 70) {
            transaction.put(accounts, anyAccount().with(TOWN, anyTown()));
        } else if (choice < 88) {
            statement();
        } else if (choice < 97) {
            directory();
        } else {
            recentPaymentsByTown();
        }
    }

    private void run(int transactions) {
        for (int i = 0; i < ACCOUNTS; i++) {
            open(new Transaction());
        }
        for (int i = 0; i < transactions; i++) {
            Transaction transaction = new Transaction();
            try {
                serve(transaction);
            } catch (Overdrawn refused) {
                transaction.rollBack();
                rolledBack++;
            }
        }
    }

    private void audit() {
        accounts.checkIndexes();
        payments.checkIndexes();
        int total = 0;
        for (Row account : accounts.rows.values()) {
            Suite.check(account.number(BALANCE) >= 0, "no account is overdrawn");
            total += account.number(BALANCE);
        }
        Suite.check(total == deposits, "the balances add up to the deposits");
    }

    public static void main(String[] arguments) {
        int transactions = Suite.size(arguments, TRANSACTIONS);
        Database bank = new Database();
        bank.run(transactions);
        bank.audit();
        System.out.println(transactions + " transactions, " + bank.rolledBack + " rolled back");
        System.out.println("deposits " + bank.deposits + ", reports " + Integer.toHexString(bank.reportDigest));
    }
}
