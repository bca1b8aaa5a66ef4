/** The test renames this file, the class Placeholder... and its field, to names that would be markup in a page. */
final class Hostile {
    static final class PlaceholderForAVeryHostileName { Object placeholderForAHostileFieldName; }

    static Object kept;

    public static void main(String[] arguments) throws InterruptedException {
        Thread thread = new Thread(() -> {
            PlaceholderForAVeryHostileName holder = new PlaceholderForAVeryHostileName();
            holder.placeholderForAHostileFieldName = "<img src=x>\0\ud800"; // </script><!-- <script>boom()</script>
            kept = holder;
        }, "</script><script>boom()</script>\u2028'\"&amp;");
        thread.start();
        thread.join();
    }
}
