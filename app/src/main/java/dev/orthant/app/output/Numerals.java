package dev.orthant.app.output;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people, the same in every locale. */
public final class Numerals {
    private Numerals() {}

    static boolean isWhole(Number number) {
        return number instanceof Long || number instanceof Integer;
    }

    /** Rounds to some significant digits, drops trailing zeros, and uses an exponent for the large and the small. */
    public static String of(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < Math.max(digits, 4)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String seconds(double seconds) {
        return seconds < 0.1 ? of(1e3 * seconds, 2) + " ms" : of(seconds, 3) + " s";
    }
}
