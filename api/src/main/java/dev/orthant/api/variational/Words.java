package dev.orthant.api.variational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.StringJoiner;
import org.ejml.data.DMatrixRMaj;

/** Numbers and points, short enough for a message. */
final class Words {
    private static final int MOST_ENTRIES = 8;
    private static final MathContext DIGITS = new MathContext(6);

    private Words() {}

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e6
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    static String point(DMatrixRMaj x) {
        int n = x.getNumElements();
        StringJoiner entries = new StringJoiner(", ", "[", n > MOST_ENTRIES ? ", ...]" : "]");
        for (int i = 0; i < Math.min(n, MOST_ENTRIES); i++) {
            entries.add(number(x.data[i]));
        }
        return entries.toString();
    }
}
