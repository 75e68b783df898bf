package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entries of matrices at the places of one sparse pattern, as columns. A sum over {@code W .* (U*V' - A).^2} needs no
 * others, so it costs as much as W has entries.
 */
final class Sampling {
    /** How many operations deep a formula is searched and followed. */
    private static final int MAX_DEPTH = 12;

    private final Graph graph;
    private final int[] rowOf;
    private final int[] columnOf;
    private final Map<Node, Node> samples = new HashMap<>();

    private Sampling(Graph graph, SparseMatrix pattern) {
        graph.reserve(pattern.entries(), 1);
        this.graph = graph;
        this.rowOf = new int[pattern.entries()];
        this.columnOf = pattern.columnIndices();
        for (int i = 0; i < pattern.rows(); i++) {
            Arrays.fill(rowOf, pattern.rowStarts()[i], pattern.rowStarts()[i + 1], i);
        }
    }

    /** Returns a sampling that covers every entry of a matrix that can differ from 0, or null if none is known. */
    static @Nullable Sampling covering(Node a) {
        List<Node> masks = new ArrayList<>();
        if (a.isVector() || !findMasks(a, masks, MAX_DEPTH)) {
            return null;
        }
        SparseMatrix pattern = masks.size() == 1 ? masks.get(0).sparse() : union(masks);
        // Every value needs an entry, so a matrix of zeros is sampled at its corner.
        return new Sampling(a.graph, pattern.entries() > 0 ? pattern : corner(a));
    }

    private static SparseMatrix corner(Node a) {
        Entries entries = new Entries(a.graph, a.rows, a.columns, 1);
        entries.add(0, 0, 1);
        return entries.matrix();
    }

    private static boolean findMasks(Node a, List<Node> masks, int depth) {
        if (a.isSparse()) {
            if (!masks.contains(a)) {
                masks.add(a);
            }
            return true;
        }
        if (depth == 0 || a.isVector()) {
            return false;
        }
        if (a instanceof Binary binary) {
            return switch (binary.function()) {
                case TIMES -> findInEither(a.inputs[0], a.inputs[1], masks, depth - 1);
                case DIVIDE -> findMasks(a.inputs[0], masks, depth - 1);
                default -> false;
            };
        }
        boolean keepsZeros = a instanceof Combination
                || (a instanceof Power power && power.exponent() > 0)
                || (a instanceof Unary unary && unary.function().apply(0) == 0);
        for (int i = 0; keepsZeros && i < a.inputs.length; i++) {
            keepsZeros = findMasks(a.inputs[i], masks, depth - 1);
        }
        return keepsZeros;
    }

    private static boolean findInEither(Node a, Node b, List<Node> masks, int depth) {
        int known = masks.size();
        if (findMasks(a, masks, depth)) {
            return true;
        }
        masks.subList(known, masks.size()).clear();
        return findMasks(b, masks, depth);
    }

    private static SparseMatrix union(List<Node> masks) {
        List<Node> patterns = new ArrayList<>();
        for (Node mask : masks) {
            patterns.add(SparseConstant.map(mask, entry -> 1));
        }
        double[] ones = new double[masks.size()];
        Arrays.fill(ones, 1);
        return Combination.of(ones, patterns).sparse();
    }

    /** Returns the sampled entries of a matrix. */
    Node of(Node a) {
        return Expand.of(sample(a, MAX_DEPTH), rowOf.length, 1);
    }

    /** Returns the sums of a matrix's sampled entries by row, by column or in all, as in {@link Sum#to}. */
    Node sums(Node a, int rows, int columns) {
        if (rows == 1 && columns == 1) {
            return Sum.all(of(a));
        }
        return Assemble.of(List.of(of(a)), List.of(Positions.of(columns == 1 ? rowOf : columnOf)), rows, columns);
    }

    /** Scalars stay as they are, since they expand. */
    private Node sample(Node a, int depth) {
        Node known = a.isScalar() ? a : samples.get(a);
        if (known == null) {
            Node unformed = depth == 0 || a.isVector() || a.isSparse() ? null : sampleUnformed(a, depth - 1);
            known = unformed != null ? unformed : pick(a);
            samples.put(a, known);
        }
        return known;
    }

    private @Nullable Node sampleUnformed(Node a, int depth) {
        if (a instanceof Expand) {
            return sample(a.inputs[0], depth);
        } else if (a instanceof Combination sum) {
            return sum.map(term -> sample(term, depth));
        } else if (a instanceof Binary binary) {
            return Binary.of(binary.function(), sample(a.inputs[0], depth), sample(a.inputs[1], depth));
        } else if (a instanceof Unary unary) {
            return Unary.of(unary.function(), sample(a.inputs[0], depth));
        } else if (a instanceof Power power) {
            return power.withBase(sample(a.inputs[0], depth));
        } else if (a instanceof Factored product && (long) rowOf.length * product.left().columns <= a.size()) {
            Node terms = Binary.times(rows(product.left(), rowOf), rows(Transpose.of(product.right()), columnOf));
            return Sum.to(terms, rowOf.length, 1);
        }
        return null;
    }

    private static Node rows(Node a, int[] list) {
        return Gather.grid(a, list, Gather.all(a.columns));
    }

    private Node pick(Node a) {
        graph.reserve(rowOf.length, 1);
        long[] places = new long[rowOf.length];
        for (int k = 0; k < places.length; k++) {
            places[k] = (a.columns == 1 ? 0 : (long) columnOf[k] * a.rows) + (a.rows == 1 ? 0 : rowOf[k]);
        }
        return Gather.linear(a, places, places.length, 1);
    }
}
