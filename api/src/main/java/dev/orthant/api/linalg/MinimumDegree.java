package dev.orthant.api.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders a symmetric pattern for elimination, by the approximate minimum degree of Amestoy, Davis and Duff. An eliminated
 * variable becomes an element, which stands for the clique of its neighbours. Variables with the same neighbours go as one.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    /** The variables of each step, and then those in the rows below them. */
    final List<int[]> pivots = new ArrayList<>();

    final List<int[]> below = new ArrayList<>();
    double work;
    long entries;

    private final int size;
    private final int[][] neighbours;
    private final int[][] elements;
    /** The variables of each element, or null once it has been absorbed. */
    private final int[] @Nullable [] members;
    /** How many variables each stands for; 0 once it is eliminated or merged. */
    private final int[] weight;

    private final int[] nextTwin;
    private final int[] lastTwin;
    private final int[] degree;
    private final int[] elementWeight;
    private final int[] outside;
    private final int[] seen;
    private final int[] measured;
    private final int[] buffer;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    private int step;
    private int remaining;

    MinimumDegree(SparseMatrix pattern) {
        size = pattern.rows();
        remaining = size;
        neighbours = new int[size][];
        elements = new int[size][];
        members = new int[size][];
        weight = new int[size];
        nextTwin = new int[size];
        lastTwin = new int[size];
        degree = new int[size];
        elementWeight = new int[size];
        outside = new int[size];
        seen = new int[size];
        measured = new int[size];
        buffer = new int[size + 1];
        for (int i = 0; i < size; i++) {
            int count = 0;
            for (int k = pattern.rowStarts()[i]; k < pattern.rowStarts()[i + 1]; k++) {
                buffer[count] = pattern.columnIndices()[k];
                count += buffer[count] == i ? 0 : 1;
            }
            neighbours[i] = Arrays.copyOf(buffer, count);
            elements[i] = NONE;
            weight[i] = 1;
            nextTwin[i] = -1;
            lastTwin[i] = i;
            enqueue(i, count);
        }
    }

    /** Eliminates all variables, or returns false as soon as the factor is seen to exceed a limit. */
    boolean run(double mostWork, long mostEntries) {
        while (remaining > 0) {
            long key = queue.remove();
            int pivot = (int) key;
            if (weight[pivot] == 0 || degree[pivot] != key >> 32) {
                continue;
            }
            int[] clique = gather(pivot);
            if (2L * elementWeight[pivot] > remaining) {
                // What is left will fill in anyway, and is quicker as one block.
                record(
                        twinsOf(
                                IntStream.range(0, size)
                                        .filter(i -> weight[i] > 0)
                                        .toArray(),
                                remaining),
                        NONE);
            } else {
                record(twinsOf(new int[] {pivot}, weight[pivot]), twinsOf(clique, elementWeight[pivot]));
                weight[pivot] = 0;
                update(pivot, clique);
            }
            // The clique just made must be factorised too.
            double ahead = Math.pow(remaining == 0 ? 0 : elementWeight[pivot], 3) / 6;
            if (work + ahead > mostWork || entries > mostEntries) {
                return false;
            }
        }
        return true;
    }

    private int[] gather(int pivot) {
        seen[pivot] = ++step;
        int count = collect(neighbours[pivot], 0);
        for (int element : elements[pivot]) {
            int[] absorbed = members[element];
            if (absorbed != null) {
                count = collect(absorbed, count);
                members[element] = null;
            }
        }
        int[] clique = Arrays.copyOf(buffer, count);
        members[pivot] = clique;
        elementWeight[pivot] = weightOf(clique);
        return clique;
    }

    private int collect(int[] variables, int filled) {
        int count = filled;
        for (int variable : variables) {
            if (weight[variable] > 0 && seen[variable] != step) {
                seen[variable] = step;
                buffer[count++] = variable;
            }
        }
        return count;
    }

    private void update(int pivot, int[] clique) {
        for (int variable : clique) {
            for (int element : elements[variable]) {
                outside[element] =
                        (measured[element] == step ? outside[element] : elementWeight[element]) - weight[variable];
                measured[element] = step;
            }
        }
        long[] hashes = new long[clique.length];
        int[] beyond = new int[clique.length];
        for (int k = 0; k < clique.length; k++) {
            beyond[k] = prune(clique[k], pivot);
            hashes[k] =
                    (long) (31 * Arrays.hashCode(neighbours[clique[k]]) + Arrays.hashCode(elements[clique[k]])) << 32
                            | clique[k];
        }
        mergeTwins(hashes);
        for (int k = 0; k < clique.length; k++) {
            int variable = clique[k];
            if (weight[variable] > 0) {
                enqueue(
                        variable,
                        Math.min(remaining, Math.min(beyond[k], degree[variable]) + elementWeight[pivot])
                                - weight[variable]);
            }
        }
    }

    /** Drops what the new element covers, and returns a bound on the variable's neighbours outside it. */
    private int prune(int variable, int pivot) {
        int count = 0;
        for (int other : neighbours[variable]) {
            if (weight[other] > 0 && seen[other] != step) {
                buffer[count++] = other;
            }
        }
        neighbours[variable] =
                count == neighbours[variable].length ? neighbours[variable] : Arrays.copyOf(buffer, count);
        long beyond = weightOf(neighbours[variable]);
        count = 0;
        for (int element : elements[variable]) {
            if (outside[element] == 0) {
                members[element] = null;
            } else if (members[element] != null) {
                buffer[count++] = element;
                beyond += outside[element];
            }
        }
        buffer[count++] = pivot;
        elements[variable] = Arrays.copyOf(buffer, count);
        return (int) Math.min(size, beyond);
    }

    private void mergeTwins(long[] hashes) {
        Arrays.sort(hashes);
        int kept = (int) (hashes.length == 0 ? 0 : hashes[0]);
        for (int k = 1; k < hashes.length; k++) {
            int twin = (int) hashes[k];
            if (Arrays.equals(elements[kept], elements[twin]) && Arrays.equals(neighbours[kept], neighbours[twin])) {
                weight[kept] += weight[twin];
                weight[twin] = 0;
                nextTwin[lastTwin[kept]] = twin;
                lastTwin[kept] = lastTwin[twin];
            } else {
                kept = twin;
            }
        }
    }

    private void enqueue(int variable, int newDegree) {
        degree[variable] = newDegree;
        queue.add((long) newDegree << 32 | variable);
    }

    private int weightOf(int[] variables) {
        int total = 0;
        for (int variable : variables) {
            total += weight[variable];
        }
        return total;
    }

    private int[] twinsOf(int[] variables, int total) {
        int[] all = new int[total];
        int count = 0;
        for (int variable : variables) {
            for (int twin = variable; twin >= 0; twin = nextTwin[twin]) {
                all[count++] = twin;
            }
        }
        return all;
    }

    private void record(int[] eliminated, int[] rows) {
        pivots.add(eliminated);
        below.add(rows);
        remaining -= eliminated.length;
        work += (Math.pow(eliminated.length + rows.length + 1, 3) - Math.pow(rows.length + 1, 3)) / 6;
        entries += (long) eliminated.length * (eliminated.length / 2 + 1 + rows.length);
    }
}
