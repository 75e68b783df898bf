package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Orders the unknowns of a sparse matrix for little fill: each connected piece is cut at the middle level of a search. */
final class Dissection {
    /** A piece whose levels are no wider is a band, and is best left in the order of the search. */
    private static final int NARROW = 4;

    private final List<SparseMatrix> links;
    private final int[] order;
    private final int[] seeds;
    private final int[] marks;
    private final int[] levels;
    private final Deque<int[]> pending = new ArrayDeque<>();
    private int mark;

    private Dissection(SparseMatrix matrix, SparseMatrix transpose) {
        this.links = List.of(matrix, transpose);
        this.order = new int[matrix.rows()];
        this.seeds = new int[order.length];
        this.marks = new int[order.length];
        this.levels = new int[order.length];
    }

    static int[] order(SparseMatrix matrix, SparseMatrix transpose) {
        return new Dissection(matrix, transpose).run();
    }

    private int[] run() {
        int front = 0;
        int back = order.length;
        for (int node = 0; node < order.length; node++) {
            int degree = 0;
            for (SparseMatrix link : links) {
                degree += link.rowStarts()[node + 1] - link.rowStarts()[node];
            }
            // A node tied to a large part of the others, such as a sum of all entries, would defeat every cut.
            order[degree > 40 + 4 * Math.sqrt(order.length) ? --back : front++] = node;
        }
        pending.push(new int[] {0, front});
        while (!pending.isEmpty()) {
            int[] range = pending.pop();
            divide(range[0], range[1]);
        }
        return order;
    }

    private void divide(int from, int to) {
        int waiting = ++mark;
        int found = ++mark;
        int placed = ++mark;
        for (int p = from; p < to; p++) {
            seeds[p] = order[p];
            marks[order[p]] = waiting;
        }
        int begin = from;
        for (int p = from; p < to; p++) {
            if (marks[seeds[p]] == waiting) {
                int end = search(seeds[p], begin, waiting, found);
                // From the far end of one search, the next has more and narrower levels.
                search(order[end - 1], begin, found, placed);
                cut(begin, end);
                begin = end;
            }
        }
    }

    /** Writes a piece in breadth-first order from this place on, and returns its end. */
    private int search(int root, int begin, int oldMark, int newMark) {
        int end = begin;
        order[end++] = root;
        marks[root] = newMark;
        levels[root] = 0;
        for (int p = begin; p < end; p++) {
            int node = order[p];
            for (SparseMatrix link : links) {
                for (int q = link.rowStarts()[node]; q < link.rowStarts()[node + 1]; q++) {
                    int neighbour = link.columnIndices()[q];
                    if (marks[neighbour] == oldMark) {
                        marks[neighbour] = newMark;
                        levels[neighbour] = levels[node] + 1;
                        order[end++] = neighbour;
                    }
                }
            }
        }
        return end;
    }

    private void cut(int begin, int end) {
        int depth = levels[order[end - 1]];
        int middle = Math.min(depth - 1, levels[order[(begin + end) >>> 1]]);
        if (middle < 1 || end - begin <= (long) NARROW * (depth + 1)) {
            // Backwards, a tree is eliminated from its leaves.
            reverse(begin, end);
            return;
        }
        int first = begin;
        while (levels[order[first]] < middle) {
            first++;
        }
        int last = first;
        while (levels[order[last]] == middle) {
            last++;
        }
        reverse(first, end);
        pending.push(new int[] {begin, first});
        pending.push(new int[] {first, first + end - last});
    }

    private void reverse(int begin, int end) {
        for (int i = begin, j = end - 1; i < j; i++, j--) {
            int node = order[i];
            order[i] = order[j];
            order[j] = node;
        }
    }
}
