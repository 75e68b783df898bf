package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.benchmarks.harness.Folder;
import dev.orthant.manifolds.Euclidean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;

/** Seeded data. */
final class Samples {
    private Samples() {}

    static DMatrixRMaj point(Manifold manifold, long seed) {
        DMatrixRMaj point = manifold.shape().zeros();
        manifold.random(new SplittableRandom(seed), point);
        return point;
    }

    static DMatrixRMaj gaussian(int rows, int columns, long seed) {
        return point(new Euclidean(rows, columns), seed);
    }

    static DMatrixRMaj symmetric(int size) {
        DMatrixRMaj gaussian = gaussian(size, size, 1);
        Linalg.combine(0.5, gaussian, 0.5, CommonOps_DDRM.transpose(gaussian, null), gaussian);
        return gaussian;
    }

    /** Returns a row for each edge of a random graph, with its two ends. */
    static DMatrixRMaj edges(int vertices, int count, boolean beginsWithRing) {
        SplittableRandom random = new SplittableRandom(1);
        Set<List<Integer>> edges = new LinkedHashSet<>();
        while (edges.size() < count) {
            boolean isRing = beginsWithRing && edges.size() < vertices;
            int from = isRing ? edges.size() : random.nextInt(vertices);
            int to = (from + (isRing ? 1 : random.nextInt(1, vertices))) % vertices;
            edges.add(List.of(Math.min(from, to), Math.max(from, to)));
        }
        return DMatrixRMaj.wrap(
                count,
                2,
                edges.stream().flatMap(List::stream).mapToDouble(end -> end).toArray());
    }

    /** Returns a row, a column and a 0 for each entry of a random pattern, in order. */
    static DMatrixRMaj pattern(int rows, int columns, int perRow) {
        SplittableRandom random = new SplittableRandom(1);
        DMatrixRMaj entries = new DMatrixRMaj(rows * perRow, 3);
        for (int row = 0, k = 0; row < rows; row++) {
            for (int column :
                    random.ints(0, columns).distinct().limit(perRow).sorted().toArray()) {
                entries.set(k, 0, row);
                entries.set(k++, 1, column);
            }
        }
        return entries;
    }

    /** Returns the matrix of entries that are each a row, a column and a value. */
    static DMatrixSparseCSC sparse(DMatrixRMaj entries, int rows, int columns) {
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(rows, columns, entries.numRows);
        for (int k = 0; k < entries.numRows; k++) {
            triplets.addItem((int) entries.get(k, 0), (int) entries.get(k, 1), entries.get(k, 2));
        }
        return DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
    }

    /** Returns the product of such entries with a block. */
    static DMatrixRMaj product(DMatrixRMaj entries, int rows, DMatrixRMaj x) {
        DMatrixRMaj image = new DMatrixRMaj(rows, x.numCols);
        for (int k = 0; k < entries.numRows; k++) {
            for (int j = 0; j < x.numCols; j++) {
                image.add((int) entries.get(k, 0), j, entries.get(k, 2) * x.get((int) entries.get(k, 1), j));
            }
        }
        return image;
    }

    /** Returns the square matrix that begins at a place of a table. */
    static DMatrixRMaj square(DMatrixRMaj table, int row, int column, int size) {
        int from = row * table.numCols + column;
        return DMatrixRMaj.wrap(size, size, Arrays.copyOfRange(table.data, from, from + size * size));
    }

    /** Writes the entries of a square matrix as a Matrix Market file, and returns a problem file that has it as its matrix. */
    static Path problemFile(Folder folder, DMatrixRMaj entries, int size, String otherKeys) {
        StringBuilder text = new StringBuilder(
                "%%MatrixMarket matrix coordinate real general\n" + size + " " + size + " " + entries.numRows + "\n");
        for (int k = 0; k < entries.numRows; k++) {
            text.append((int) entries.get(k, 0) + 1)
                    .append(' ')
                    .append((int) entries.get(k, 1) + 1)
                    .append(' ')
                    .append(entries.get(k, 2))
                    .append('\n');
        }
        folder.write("matrix.mtx", text);
        return folder.write("problem.yaml", otherKeys + "\nmatrix: matrix.mtx\n");
    }
}
