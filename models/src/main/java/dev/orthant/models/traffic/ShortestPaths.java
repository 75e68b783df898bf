package dev.orthant.models.traffic;

import java.util.Arrays;

/** Dijkstra's tree from one origin at a time, under the rule on through nodes. It serves one thread. */
final class ShortestPaths {
    final double[] distance;

    /** The last link of the route to each node; -1 at the origin and where there is none. */
    final int[] via;

    /** The nodes reached, each after those on its route. */
    final int[] order;

    int reached;

    private final Network network;
    private final int[] heap;
    private final double[] keys;
    private int size;

    ShortestPaths(Network network) {
        this.network = network;
        distance = new double[network.nodes()];
        via = new int[network.nodes()];
        order = new int[network.nodes()];
        heap = new int[network.links() + 1];
        keys = new double[heap.length];
    }

    void grow(int origin, double[] costs) {
        int[] first = network.leaving.first;
        int[] links = network.leaving.links;
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(via, -1);
        distance[origin] = 0;
        reached = 0;
        push(origin, 0);
        while (size > 0) {
            int node = heap[0];
            double here = keys[0];
            pop();
            if (here > distance[node]) {
                continue;
            }
            order[reached++] = node;
            if (node != origin && !network.isThrough(node)) {
                continue;
            }
            for (int k = first[node]; k < first[node + 1]; k++) {
                int link = links[k];
                int next = network.head[link];
                double there = here + costs[link];
                if (there < distance[next]) {
                    distance[next] = there;
                    via[next] = link;
                    push(next, there);
                }
            }
        }
    }

    private void push(int node, double key) {
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            int parent = (at - 1) / 2;
            heap[at] = heap[parent];
            keys[at] = keys[parent];
            at = parent;
        }
        heap[at] = node;
        keys[at] = key;
    }

    private void pop() {
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            keys[at] = keys[child];
            at = child;
        }
        heap[at] = heap[size];
        keys[at] = key;
    }
}
