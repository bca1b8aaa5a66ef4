import java.io.IOException;

/** Standard input beside other threads. The argument chooses what to do. */
final class Input {
    private static volatile int got;

    private static Thread startReader() {
        Thread reader = new Thread(() -> {
            try {
                while (System.in.read() >= 0) {
                    got++;
                }
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        });
        reader.start();
        return reader;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("count")) {
            System.out.println(System.in.available() + " " + System.in.read() + " " + System.in.available() + " " +
                               System.in.read(new byte[100000]) + " " + System.in.available());
        } else if (arguments[0].equals("poll")) {
            System.out.println("at first " + System.in.available());
            while (System.in.available() == 0) {
                Thread.sleep(10);
            }
            System.out.println("then " + (char)System.in.read());
        } else {
            Thread reader = startReader();
            Thread.sleep(100);
            System.out.println("at first " + got);
            reader.join();
            System.out.println("then " + got);
        }
    }
}
