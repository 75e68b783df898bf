package dev.orthant.models.game;

import dev.orthant.api.problem.RunContext;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A tableau of integers over a common denominator, for payoffs whose differences floating point would lose. */
final class ExactTableau extends Tableau {
    private static final int FRACTION_BITS = 52;

    private final RunContext context;
    private final BigInteger[][] positive;
    private final BigInteger[][] entries;
    private BigInteger denominator = BigInteger.ONE;

    ExactTableau(Payoffs game, int player, RunContext context) {
        super(game, player);
        this.context = context;
        positive = new BigInteger[rows][columns];
        entries = new BigInteger[rows][columns + 2];
        int unit = Arrays.stream(game.values[1 - player])
                .filter(value -> value != 0)
                .mapToInt(value -> lastPlace(value) + Long.numberOfTrailingZeros(significand(value)))
                .min()
                .orElse(0);
        BigInteger least = integer(Arrays.stream(game.values[1 - player]).min().orElseThrow(), unit);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                positive[row][column] = integer(payoff(game, player, row, column), unit)
                        .subtract(least)
                        .add(BigInteger.ONE);
            }
        }
    }

    private static int lastPlace(double value) {
        return Math.getExponent(value) - FRACTION_BITS;
    }

    private static long significand(double value) {
        return (long) Math.scalb(value, -lastPlace(value));
    }

    /** Returns a value in multiples of 2 to the power of the unit. */
    private static BigInteger integer(double value, int unit) {
        return BigInteger.valueOf(significand(value)).shiftLeft(lastPlace(value) - unit);
    }

    @Override
    void fill(RandomGenerator random) {
        denominator = BigInteger.ONE;
        for (int row = 0; row < rows; row++) {
            System.arraycopy(positive[row], 0, entries[row], 0, columns);
            entries[row][columns] = BigInteger.ONE;
            entries[row][columns + 1] = BigInteger.valueOf(random.nextLong(1, Long.MAX_VALUE));
        }
    }

    @Override
    int blockingRow(int column) {
        int found = -1;
        for (int row = 0; row < rows; row++) {
            if (entries[row][column].signum() > 0
                    && (found < 0 || blocksSooner(entries[row], entries[found], column))) {
                found = row;
            }
        }
        return found;
    }

    private boolean blocksSooner(BigInteger[] row, BigInteger[] other, int column) {
        int order = 0;
        for (int side = columns; order == 0 && side < row.length; side++) {
            order = row[side].multiply(other[column]).compareTo(other[side].multiply(row[column]));
        }
        return order < 0;
    }

    @Override
    void exchange(int row, int column) {
        BigInteger[] pivotRow = entries[row];
        BigInteger pivot = pivotRow[column];
        for (int other = 0; other < rows; other++) {
            context.checkpoint();
            if (other != row) {
                BigInteger[] target = entries[other];
                BigInteger factor = target[column];
                Arrays.setAll(
                        target,
                        k -> target[k]
                                .multiply(pivot)
                                .subtract(factor.multiply(pivotRow[k]))
                                .divide(denominator));
                target[column] = factor.negate();
            }
        }
        pivotRow[column] = denominator;
        denominator = pivot;
    }

    @Override
    double value(int row) {
        BigInteger total = BigInteger.ZERO;
        for (int k = 0; k < rows; k++) {
            total = isWeight(k) ? total.add(entries[k][columns]) : total;
        }
        return total.signum() == 0
                ? 0
                : new BigDecimal(entries[row][columns])
                        .divide(new BigDecimal(total), MathContext.DECIMAL128)
                        .doubleValue();
    }
}
