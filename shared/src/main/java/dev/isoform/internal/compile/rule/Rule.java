package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.SyntaxException;
import java.util.List;

/**
 * One rule, or one validation property, as its author wrote it.
 *
 * @param name in its usual spelling if Isoform knows it, else as written
 * @param argument all that follows the colon
 * @param property the key of the validation that it came from, such as "rules" or "minValue"
 * @param offset where it starts in that key's text
 */
public record Rule(String name, String argument, List<String> parameters, String property, int offset) {
    static final String RULES = "rules";

    /** Where the argument starts in the key's text. */
    int argumentOffset() {
        return property.equals(RULES) ? offset + name.length() + 1 : 0;
    }

    /** Whether a flag such as {@code multiple} or {@code required:false} is on. */
    boolean isOn() {
        return !argument.equals("false") && !argument.equals("0");
    }

    /** Whether it is a flag's property that has an expression in place of true or false. */
    boolean isCondition() {
        return !property.equals(RULES) && argument.startsWith("=");
    }

    /** The parameters, which must be so many. The example is what follows the colon in a right one. */
    List<String> expect(int least, int most, String example) {
        if (parameters.size() < least || parameters.size() > most) {
            String wanted = most > least ? "at least " + least : String.valueOf(least);
            String excess = parameters.size() > most && most > least ? "at most " + most : wanted;
            throw fault("takes " + excess + " parameter" + (excess.endsWith(" 1") || most == 1 ? "" : "s") + ", as in "
                    + name + ":" + example);
        }
        return parameters;
    }

    List<String> atLeast(int least, String example) {
        return expect(least, Integer.MAX_VALUE, example);
    }

    String only(String example) {
        return property.equals(RULES) && !argument.startsWith("=")
                ? expect(1, 1, example).get(0)
                : argument;
    }

    /** A parameter that counts something. */
    int count(String parameter) {
        if (!parameter.matches("\\d{1,6}")) {
            throw fault("needs a whole number, not \"" + parameter + "\"");
        }
        return Integer.parseInt(parameter);
    }

    SyntaxException fault(String cause) {
        return new SyntaxException("\"" + name + "\" " + cause, 0);
    }
}
