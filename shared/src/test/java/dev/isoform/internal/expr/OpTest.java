package dev.isoform.internal.expr;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.isoform.internal.value.Decimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpTest {
    private static final Context CONTEXT = new Context() {
        @Override
        public Object read(Expr reference) {
            return Decimal.of(1);
        }

        @Override
        public String today() {
            return "2024-03-01";
        }
    };

    @ParameterizedTest
    @EnumSource
    void everyOpHasACase(Op op) {
        // Numbers and dates take different ways to their cases.
        for (Object first : List.of(2, "2024-02-29")) {
            Expr second = Expr.constant(op == Op.DATE ? List.of("Ymd", "") : 1);
            Expr expr = Expr.of(op, Expr.constant(first), second, Expr.constant(2));
            assertThatNoException().isThrownBy(() -> expr.evaluate(CONTEXT));
        }
    }
}
