package dev.orthant.models.traffic;

import java.util.Arrays;

/**
 * Pairs of alternative segments: two routes between the same nodes, and the origins that use either. Origins that face the same
 * choice share a pair, which makes it cheap to go over all the choices many times.
 */
final class Pairs {
    /** The links of all segments, end to end. Pair p has the segments 2p and 2p + 1. */
    private final IntList links = new IntList();

    /** Segment s lies from bounds[s] to bounds[s + 1] in the links. */
    private final IntList bounds = new IntList();

    /** The users of a pair form a ring, entered at its cursor. */
    private final IntList cursors = new IntList();

    private final IntList origins = new IntList();
    private final IntList successors = new IntList();

    /** An open hash table of pairs, with -1 where it is empty. */
    private int[] table = new int[16];

    Pairs() {
        clear();
    }

    void clear() {
        links.clear();
        bounds.clear();
        bounds.add(0);
        cursors.clear();
        origins.clear();
        successors.clear();
        Arrays.fill(table, -1);
    }

    int size() {
        return cursors.length;
    }

    int[] links() {
        return links.data;
    }

    int from(int segment) {
        return bounds.data[segment];
    }

    int to(int segment) {
        return bounds.data[segment + 1];
    }

    /** Returns the pair of these segments, whose cursor is then at this origin. Origins come in ascending order. */
    int add(IntList one, IntList other, int origin) {
        boolean inOrder = one.get(0) < other.get(0);
        append(inOrder ? one : other);
        append(inOrder ? other : one);
        int slot = slotOf(size());
        int pair = table[slot];
        if (pair >= 0) {
            bounds.length -= 2;
            links.length = bounds.data[bounds.length - 1];
        } else {
            pair = size();
            table[slot] = pair;
            cursors.add(-1);
            growTable();
        }
        enrol(pair, origin);
        return pair;
    }

    int cursor(int pair) {
        return cursors.data[pair];
    }

    void moveCursor(int pair, int user) {
        cursors.data[pair] = user;
    }

    int origin(int user) {
        return origins.data[user];
    }

    int next(int user) {
        return successors.data[user];
    }

    /** Moves an amount from the links of a segment to those of its partner. */
    void transfer(double[] flows, int source, double amount) {
        for (int k = from(source), end = to(source); k < end; k++) {
            flows[links.data[k]] -= amount;
        }
        for (int k = from(source ^ 1), end = to(source ^ 1); k < end; k++) {
            flows[links.data[k]] += amount;
        }
    }

    double sum(double[] values, int segment) {
        double sum = 0;
        for (int k = from(segment), end = to(segment); k < end; k++) {
            sum += values[links.data[k]];
        }
        return sum;
    }

    private void enrol(int pair, int origin) {
        int last = cursor(pair);
        if (last < 0 || origin(last) != origin) {
            int user = origins.length;
            origins.add(origin);
            successors.add(last < 0 ? user : next(last));
            successors.data[last < 0 ? user : last] = user;
            moveCursor(pair, user);
        }
    }

    private void append(IntList segment) {
        for (int k = 0; k < segment.length; k++) {
            links.add(segment.data[k]);
        }
        bounds.add(links.length);
    }

    private int slotOf(int pair) {
        int from = from(2 * pair);
        int to = to(2 * pair + 1);
        int hash = 0;
        for (int k = from; k < to; k++) {
            hash = (hash + links.data[k]) * 0x9e3779b1;
        }
        int mask = table.length - 1;
        int slot = (hash ^ (hash >>> 16)) & mask;
        while (table[slot] >= 0
                && !Arrays.equals(links.data, from, to, links.data, from(2 * table[slot]), to(2 * table[slot] + 1))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void growTable() {
        if (2 * size() > table.length) {
            table = new int[2 * table.length];
            Arrays.fill(table, -1);
            for (int pair = 0; pair < size(); pair++) {
                table[slotOf(pair)] = pair;
            }
        }
    }
}
