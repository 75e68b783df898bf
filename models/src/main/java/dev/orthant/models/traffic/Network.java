package dev.orthant.models.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A directed graph whose nodes count from 0, in the order of the user's numbers. Its arrays never change. */
public final class Network {
    final int[] tail;
    final int[] head;
    final Star leaving;
    final Star entering;
    private final int[] labels;
    private final int firstThrough;

    /** The links at node n are {@code links[first[n]]} up to, but without, {@code links[first[n + 1]]}. */
    static final class Star {
        final int[] first;
        final int[] links;

        Star(int[] ends, int nodes) {
            first = new int[nodes + 1];
            links = new int[ends.length];
            for (int end : ends) {
                first[end + 1]++;
            }
            for (int node = 0; node < nodes; node++) {
                first[node + 1] += first[node];
            }
            int[] next = first.clone();
            for (int link = 0; link < ends.length; link++) {
                links[next[ends[link]]++] = link;
            }
        }
    }

    /** Takes the ends of the links, and the first node that routes may pass through, in the user's numbers. */
    public Network(int[] from, int[] to, int firstThroughNode) {
        labels = IntStream.concat(Arrays.stream(from), Arrays.stream(to))
                .sorted()
                .distinct()
                .toArray();
        tail = Arrays.stream(from).map(this::node).toArray();
        head = Arrays.stream(to).map(this::node).toArray();
        leaving = new Star(tail, labels.length);
        entering = new Star(head, labels.length);
        int first = node(firstThroughNode);
        firstThrough = first < 0 ? -first - 1 : first;
    }

    int nodes() {
        return labels.length;
    }

    int links() {
        return tail.length;
    }

    /** Returns the node with a user's number, or a negative number if no link touches it. */
    int node(int label) {
        return Arrays.binarySearch(labels, label);
    }

    int label(int node) {
        return labels[node];
    }

    boolean isThrough(int node) {
        return node >= firstThrough;
    }
}
