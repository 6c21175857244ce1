package probe;

import dev.isoform.annotation.ExpressionFunction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes and returns each type that a function may have. */
public final class Probes {
    private Probes() {}

    @ExpressionFunction
    public static long widen(int number) {
        return number * 3_000_000_000L;
    }

    @ExpressionFunction
    public static int lastTwo(long number) {
        return (int) (number % 100);
    }

    @ExpressionFunction
    public static BigDecimal tenth(BigDecimal amount) {
        return amount.movePointLeft(1);
    }

    @ExpressionFunction
    public static LocalDate monthEnd(LocalDate date) {
        return date.withDayOfMonth(date.lengthOfMonth());
    }

    @ExpressionFunction
    public static List<String> extend(List<String> items, @Nullable String last, boolean flag) {
        List<String> all = new ArrayList<>(items);
        all.add(last + ":" + flag);
        return all;
    }

    /** Throws for most numbers. */
    @ExpressionFunction
    public static String pick(int index) {
        return new String[] {"zero", "one"}[index];
    }

    @ExpressionFunction(serverOnly = true)
    public static boolean voucher(String code) {
        return code.equals("OPEN-SESAME");
    }
}
