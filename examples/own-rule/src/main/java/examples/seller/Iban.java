package examples.seller;

import dev.isoform.annotation.ExpressionFunction;

/** International bank account numbers. These methods run on the server and in the browser. */
public final class Iban {
    private Iban() {}

    /** Whether the check digits are right. Spaces and lower case are fine. */
    @ExpressionFunction
    public static boolean iban(String text) {
        String code = text.replace(" ", "");
        if (code.length() < 15 || code.length() > 34) {
            return false;
        }
        int remainder = 0;
        for (int i = 0; i < code.length(); i++) {
            int value = valueOf(code.charAt((i + 4) % code.length()));
            if (value < 0) {
                return false;
            }
            remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
        }
        return remainder == 1;
    }

    @ExpressionFunction
    public static String lastDigits(String text) {
        String code = text.replace(" ", "");
        return code.substring(Math.max(0, code.length() - 4));
    }

    /** A digit is itself, A is 10 and Z is 35. Anything else is -1. */
    private static int valueOf(char c) {
        return Math.max(
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".indexOf(c), "0123456789abcdefghijklmnopqrstuvwxyz".indexOf(c));
    }
}
