import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;

/** HSQLDB moves money between accounts in memory. A transfer that would overdraw one is rolled back. */
public class Hsqldb {
    private static final int ACCOUNTS = 40;

    public static void main(String[] arguments) throws Exception {
        Class.forName("org.hsqldb.jdbcDriver");
        try (Connection bank = DriverManager.getConnection("jdbc:hsqldb:mem:bank", "sa", "");
             Statement sql = bank.createStatement()) {
            sql.execute(
                "CREATE TABLE account (id INT PRIMARY KEY, branch VARCHAR(9), balance INT, CHECK (balance >= 0))");
            sql.execute("CREATE TABLE entry (id IDENTITY, account INT, amount DECIMAL(9, 2), "
                        + "FOREIGN KEY (account) REFERENCES account (id))");
            for (int id = 0; id < ACCOUNTS; id++) {
                sql.execute("INSERT INTO account VALUES (" + id + ", 'branch " + id % 4 + "', 100)");
            }
            System.out.println(transfer(bank, Real.isShort(arguments) ? 10 : 300) + " transfers were rolled back");
            ResultSet rows = sql.executeQuery("SELECT branch, COUNT(*), SUM(amount) FROM account JOIN entry "
                                              + "ON entry.account = account.id GROUP BY branch ORDER BY branch");
            while (rows.next()) {
                System.out.println(rows.getString(1) + " paid " + rows.getInt(2) + " times, " + rows.getBigDecimal(3));
            }
            sql.execute("SHUTDOWN");
        }
    }

    private static int transfer(Connection bank, int count) throws SQLException {
        bank.setAutoCommit(false);
        PreparedStatement add = bank.prepareStatement("UPDATE account SET balance = balance + ? WHERE id = ?");
        PreparedStatement log = bank.prepareStatement("INSERT INTO entry (account, amount) VALUES (?, ?)");
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < count; i++) {
            int payer = random.nextInt(ACCOUNTS);
            int amount = random.nextInt(120);
            try {
                update(log, payer, amount);
                update(add, amount, random.nextInt(ACCOUNTS));
                update(add, -amount, payer);
                bank.commit();
            } catch (SQLException overdrawn) {
                bank.rollback();
                refused++;
            }
        }
        return refused;
    }

    private static void update(PreparedStatement statement, int first, int second) throws SQLException {
        statement.setInt(1, first);
        statement.setInt(2, second);
        statement.executeUpdate();
    }
}
