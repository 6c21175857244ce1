package dev.isoform.internal.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an expression finds what lies outside it. */
public interface Context {
    /** The value of a node whose op {@linkplain Op#isReference() is a reference}. */
    @Nullable
    Object read(Expr reference);

    /** The result of one of the application's functions. Only a form has any. */
    default @Nullable Object call(String function, List<@Nullable Object> arguments) {
        return null;
    }

    /** The reference of the form's record; empty until it has one. */
    default String recordReference() {
        return "";
    }

    /** Today's date as ISO text. */
    String today();

    /** The date and time as ISO text. Where two clocks must agree, as a form's do, it is only the date. */
    default String now() {
        return today();
    }
}
