package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Maps the solvers' free variables on bounded inputs. Away from the bounds it changes nothing; near one it turns back along
 * a parabola, so that an optimum on a bound is a smooth minimum and any solver of free problems finds it.
 */
public record Fold(Datasheet datasheet) {
    /** At the very turn the slope is 0, so a start on a bound is moved in by this share of the margin. */
    private static final double OFF_THE_TURN = 1e-3;

    /** Returns the input for a solver's point. */
    public DMatrixRMaj input(DMatrixRMaj point) {
        DMatrixRMaj input = point.createLike();
        Arrays.setAll(input.data, i -> fold(i, point.data[i])[0]);
        return input;
    }

    /** Returns the derivative of each input in its variable. */
    DMatrixRMaj slopes(DMatrixRMaj point) {
        DMatrixRMaj slopes = point.createLike();
        Arrays.setAll(slopes.data, i -> fold(i, point.data[i])[1]);
        return slopes;
    }

    /** Returns a point for the nearest input within the bounds. */
    public DMatrixRMaj point(DMatrixRMaj input) {
        DMatrixRMaj point = input.copy();
        for (int i = 0; i < point.numRows; i++) {
            double margin = margin(i);
            double aboveLower = Math.max(0, input.data[i] - datasheet.lower(i));
            double belowUpper = Math.max(0, datasheet.upper(i) - input.data[i]);
            double room = Math.min(aboveLower, belowUpper);
            if (room < margin) {
                double inward = Math.max(2 * Math.sqrt(margin * room), OFF_THE_TURN * margin) - margin;
                point.data[i] = aboveLower < belowUpper ? datasheet.lower(i) + inward : datasheet.upper(i) - inward;
            }
        }
        return point;
    }

    /** Returns the input and its slope. */
    private double[] fold(int i, double variable) {
        double margin = margin(i);
        double low = datasheet.lower(i) - margin;
        double high = datasheet.upper(i) + margin;
        double v = variable;
        if ((v < low || v > high) && Double.isFinite(high - low)) {
            v = low + Math.IEEEremainder(v - low, 2 * (high - low));
        }
        double sign = v < low || v > high ? -1 : 1;
        v = v < low ? 2 * low - v : v > high ? 2 * high - v : v;
        double turn = Math.min(v - low, high - v);
        if (!(turn < 2 * margin)) {
            return new double[] {v, sign};
        }
        double inward = turn * turn / (4 * margin);
        double input = v - low < high - v ? datasheet.lower(i) + inward : datasheet.upper(i) - inward;
        return new double[] {input, sign * turn / (2 * margin)};
    }

    private double margin(int i) {
        double bound = Math.min(Math.abs(datasheet.lower(i)), Math.abs(datasheet.upper(i)));
        double room = datasheet.upper(i) - datasheet.lower(i);
        return Double.isFinite(room) ? room / 20 : Double.isFinite(bound) && bound > 0 ? bound / 20 : 0.05;
    }
}
