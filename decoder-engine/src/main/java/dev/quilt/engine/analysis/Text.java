package dev.quilt.engine.analysis;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in messages: without exponents, and the same in every locale. */
final class Text {
    private Text() {}

    static String exact(double number) {
        return format(number, MathContext.UNLIMITED);
    }

    static String rounded(double number) {
        return format(number, new MathContext(3));
    }

    private static String format(double number, MathContext precision) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(precision)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}
