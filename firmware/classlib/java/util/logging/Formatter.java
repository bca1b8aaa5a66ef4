package java.util.logging;

import java.text.MessageFormat;

/** Turns records into text. */
public abstract class Formatter {
    protected Formatter() {}
    public abstract String format(LogRecord record);
    public String getHead(Handler handler) { return ""; }
    public String getTail(Handler handler) { return ""; }

    public String formatMessage(LogRecord record) {
        String message = record.getMessage();
        Object[] parameters = record.getParameters();
        if (message == null || parameters == null || parameters.length == 0 || !hasPlace(message)) {
            return message;
        }
        try {
            return MessageFormat.format(message, parameters);
        } catch (RuntimeException e) {
            return message;
        }
    }

    private static boolean hasPlace(String message) {
        for (int i = 1; i < message.length(); i++) {
            if (message.charAt(i - 1) == '{' && message.charAt(i) >= '0' && message.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }
}
