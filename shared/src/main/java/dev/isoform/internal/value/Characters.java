package dev.isoform.internal.value;

/** Character classes spelled out, because the JVM's and TeaVM's own disagree. */
public final class Characters {
    /** The zero of each script whose digits people type: Arabic, Persian, the Indic scripts, Thai and so on. */
    private static final String ZEROS =
            "\u0660\u06f0\u0966\u09e6\u0a66\u0ae6\u0b66\u0be6\u0c66\u0ce6\u0d66\u0e50\u0ed0\u0f20\u1040\u17e0";

    private Characters() {}

    /** The character at an index, or NUL past either end. */
    public static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Lower case for ASCII and Latin-1. */
    public static char lower(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 0xc0 && c <= 0xde) ? (char) (c + 32) : c;
    }

    /** Where the run of ASCII digits that starts at an index ends. */
    public static int afterDigits(String text, int start) {
        int end = start;
        while (isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    /** The index after a plus or minus, if one stands here. */
    public static int afterSign(String text, int index) {
        char c = at(text, index);
        return c == '-' || c == '+' ? index + 1 : index;
    }

    /** The value of at most nine ASCII digits. */
    public static int number(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            value = value * 10 + text.charAt(i) - '0';
        }
        return value;
    }

    /** Whether this is half of a surrogate pair whose other half is missing. */
    public static boolean isLoneSurrogate(String text, int index) {
        int half = text.charAt(index) & 0xfc00;
        return half == 0xd800
                ? (at(text, index + 1) & 0xfc00) != 0xdc00
                : half == 0xdc00 && (at(text, index - 1) & 0xfc00) != 0xd800;
    }

    /** What JavaScript trims, with the zero-width space and the direction marks that come along in a paste. */
    private static boolean isSpace(char c) {
        if (c < 0x80) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return (c >= 0x2000 && c <= 0x200b)
                || (c >= 0x2028 && c <= 0x202f)
                || "\u0085\u00a0\u061c\u1680\u200e\u200f\u205f\u3000\ufeff".indexOf(c) >= 0;
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** A typed number or date in lower case, with ASCII for other scripts' digits, signs and spaces. */
    public static String plain(String text) {
        char[] plain = new char[text.length()];
        for (int i = 0; i < plain.length; i++) {
            char c = text.charAt(i);
            plain[i] = lower(c < 0x80 ? c : ascii(c));
        }
        return new String(plain);
    }

    private static char ascii(char c) {
        for (int i = 0; i < ZEROS.length(); i++) {
            int digit = c - ZEROS.charAt(i);
            if (digit >= 0 && digit <= 9) {
                return (char) ('0' + digit);
            }
        }
        if (c > 0xff00 && c < 0xff5f) {
            return (char) (c - 0xfee0);
        }
        int sign = "\u2212\u2010\u2013\u30fc\u2019\u066c\u060c\u3001\u3002".indexOf(c);
        return sign >= 0 ? "----'',,.".charAt(sign) : isSpace(c) ? ' ' : c;
    }
}
