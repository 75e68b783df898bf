package dev.orthant.models.center;

import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.manifold.Manifold;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Turns a block of rows into points, on the machine that holds it.
 *
 * @param source must be serialisable
 * @param weights names a side column, unless all weights are 1
 */
public record BlockReader(
        Supplier<Manifold> source, @Nullable String weights, boolean isGeodesic) implements Serializable {
    public Ruler ruler(Manifold manifold) {
        return isGeodesic ? Ruler.geodesic(manifold) : Ruler.chordal(manifold);
    }

    Sample read(RowBlock block) {
        DMatrixRMaj rows = block.dense();
        List<DMatrixRMaj> points = new ArrayList<>(rows.numRows);
        Manifold manifold = source.get();
        for (int i = 0; i < rows.numRows; i++) {
            points.add(point(manifold, rows.data, i * rows.numCols));
        }
        return new Sample(
                manifold, points, weights == null ? ones(rows.numRows) : block.side(weights), block.firstRow());
    }

    /** Copies a point that is written row by row from this place on. */
    static DMatrixRMaj point(Manifold manifold, double[] entries, int from) {
        DMatrixRMaj point = manifold.shape().zeros();
        System.arraycopy(entries, from, point.data, 0, point.getNumElements());
        return point;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
