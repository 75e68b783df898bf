package dev.orthant.models.traffic;

/** Follows an origin's flow back from a link that is off its shortest paths, to where the flow left the shortest one. */
final class Detours {
    /** The segments last found, from their common end backwards. */
    final IntList detour = new IntList();

    final IntList shortcut = new IntList();

    private final Network network;
    private final ShortestPaths tree;
    private final Loads loads;
    private final long[] onShortest;
    private final long[] onDetour;
    private long search;

    Detours(Network network, ShortestPaths tree, Loads loads) {
        this.network = network;
        this.tree = tree;
        this.loads = loads;
        onShortest = new long[network.nodes()];
        onDetour = new long[network.nodes()];
    }

    /** Finds the two segments. If it meets flow that goes in a circle or comes from nowhere, it removes that and returns false. */
    boolean find(int last, double[] share) {
        int end = network.head[last];
        search++;
        for (int link = tree.via[end]; link >= 0; link = tree.via[network.tail[link]]) {
            onShortest[network.tail[link]] = search;
        }
        detour.clear();
        int node = end;
        for (int link = last; onShortest[node] != search; link = fullestInto(node, share)) {
            if (link < 0) {
                // Only rounding leaves flow out of a node that none enters.
                remove(share, detour.length - 1);
                return false;
            }
            onDetour[node] = search;
            detour.add(link);
            node = network.tail[link];
            if (onDetour[node] == search) {
                remove(share, positionInto(node));
                return false;
            }
        }
        shortcut.clear();
        for (int at = end; at != node; at = network.tail[tree.via[at]]) {
            shortcut.add(tree.via[at]);
        }
        return true;
    }

    /** Tells whether some link of the detour has lost all its flow, so that the rest comes by another way. */
    boolean isDrained(double[] share) {
        for (int k = 0; k < detour.length; k++) {
            if (share[detour.data[k]] == 0) {
                return true;
            }
        }
        return false;
    }

    private int fullestInto(int node, double[] share) {
        int fullest = -1;
        double most = 0;
        for (int k = network.entering.first[node]; k < network.entering.first[node + 1]; k++) {
            int link = network.entering.links[k];
            if (share[link] > most) {
                most = share[link];
                fullest = link;
            }
        }
        return fullest;
    }

    private int positionInto(int node) {
        int position = 0;
        while (network.head[detour.get(position)] != node) {
            position++;
        }
        return position;
    }

    /** Removes the flow that all links of the detour from this position on have in common. */
    private void remove(double[] share, int from) {
        double amount = Double.POSITIVE_INFINITY;
        for (int k = from; k < detour.length; k++) {
            amount = Math.min(amount, share[detour.get(k)]);
        }
        for (int k = from; k < detour.length; k++) {
            share[detour.get(k)] -= amount;
            loads.add(detour.get(k), -amount);
        }
    }
}
