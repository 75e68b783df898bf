package dev.orthant.sets.closed;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.api.set.LinearMinimization;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The map z ↦ factor · z + shift, and what it makes of the descriptions of a set. */
public record Motion(double factor, Spread shift) {
    public double forth(int entry, double z) {
        return factor * z + shift.get(entry);
    }

    /** Writes and returns the z that goes to x. */
    public DMatrixRMaj back(DMatrixRMaj x, DMatrixRMaj out) {
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            out.data[i] = (x.data[i] - shift.get(i)) / factor;
        }
        return out;
    }

    public Bounds bounds(Bounds inner) {
        return new Bounds() {
            @Override
            public double lower(int entry) {
                return forth(entry, factor > 0 ? inner.lower(entry) : inner.upper(entry));
            }

            @Override
            public double upper(int entry) {
                return forth(entry, factor > 0 ? inner.upper(entry) : inner.lower(entry));
            }
        };
    }

    public LinearConstraints constraints(LinearConstraints inner) {
        SparseMatrix matrix = inner.matrix();
        int size = matrix.columns();
        DMatrixRMaj lifts = new DMatrixRMaj(matrix.rows(), 1);
        double[] lower = new double[matrix.rows()];
        double[] upper = new double[matrix.rows()];
        if (matrix.rows() > 0) {
            Linalg.multiply(matrix, DMatrixRMaj.wrap(size, 1, shift.toArray(size)), lifts);
            Bounds rows = new Motion(factor, Spread.finite("shift", lifts)).bounds(inner.rowBounds());
            Arrays.setAll(lower, rows::lower);
            Arrays.setAll(upper, rows::upper);
        }
        Bounds entries = bounds(inner.entryBounds());
        return LinearConstraints.of(matrix, lower, upper)
                .withEntryBounds(
                        IntStream.range(0, size).mapToDouble(entries::lower).toArray(),
                        IntStream.range(0, size).mapToDouble(entries::upper).toArray());
    }

    public LinearMinimization minimization(LinearMinimization inner) {
        return (c, out) -> {
            DMatrixRMaj signed = c.createLike();
            Linalg.scale(Math.signum(factor), c, signed);
            boolean found = inner.minimizeLinear(signed, out);
            for (int i = 0, n = c.getNumElements(); i < n; i++) {
                out.data[i] = forth(i, out.data[i]);
            }
            return found;
        };
    }
}
