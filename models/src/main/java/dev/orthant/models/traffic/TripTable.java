package dev.orthant.models.traffic;

import dev.orthant.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DGrowArray;

/** Collects trips between zones, in the user's numbers. */
public final class TripTable {
    private final Map<Integer, Row> rows = new TreeMap<>();

    private record Row(IntList destinations, DGrowArray trips) {}

    /** Adds trips. Those within a zone use no link, and are left out. */
    public void add(int origin, int destination, double trips) {
        if (trips > 0 && origin != destination) {
            Row row = rows.computeIfAbsent(origin, zone -> new Row(new IntList(), new DGrowArray()));
            row.destinations().add(destination);
            row.trips().add(trips);
        }
    }

    /** Places the trips on a network, and refuses them if some have no route. */
    List<Origin> on(Network network) {
        List<Origin> origins = new ArrayList<>();
        ShortestPaths paths = new ShortestPaths(network);
        double[] free = new double[network.links()];
        String complaint = "";
        long stranded = 0;
        for (Map.Entry<Integer, Row> entry : rows.entrySet()) {
            Row row = entry.getValue();
            int node = network.node(entry.getKey());
            if (node >= 0) {
                paths.grow(node, free);
            }
            int[] ends = new int[row.trips().length];
            for (int k = 0; k < ends.length; k++) {
                int zone = row.destinations().get(k);
                ends[k] = network.node(zone);
                if ((node < 0 || ends[k] < 0 || paths.via[ends[k]] < 0) && stranded++ == 0) {
                    complaint = "zone " + zone + " is unreachable from zone " + entry.getKey() + ", which sends it "
                            + row.trips().get(k) + " trips: " + obstacle(network, entry.getKey(), zone);
                }
            }
            origins.add(new Origin(node, ends, Arrays.copyOf(row.trips().data, ends.length)));
        }
        if (stranded > 0) {
            throw new InvalidInputException(
                    "trips", complaint + (stranded > 1 ? "; in all, " + stranded + " pairs have no route" : ""));
        }
        return List.copyOf(origins);
    }

    private static String obstacle(Network network, int origin, int destination) {
        if (network.node(origin) < 0 || network.node(destination) < 0) {
            return "no link touches node " + (network.node(origin) < 0 ? origin : destination);
        }
        Network open = new Network(
                Arrays.stream(network.tail).map(network::label).toArray(),
                Arrays.stream(network.head).map(network::label).toArray(),
                Integer.MIN_VALUE);
        ShortestPaths paths = new ShortestPaths(open);
        paths.grow(open.node(origin), new double[open.links()]);
        return paths.via[open.node(destination)] < 0
                ? "no route leads there"
                : "every route passes a node below the first through node";
    }
}
