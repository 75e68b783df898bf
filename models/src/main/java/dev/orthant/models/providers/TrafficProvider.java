package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.Traffic;
import java.nio.file.Path;

/** Provides {@link Traffic}. */
public final class TrafficProvider implements ProblemProvider {
    static final String EXAMPLE = """
            problem: traffic
            network: river-town_net.tntp
            trips: river-town_trips.tntp
            """;

    private static final Option<Path> NETWORK = Option.file("network", "the links, as a TNTP file");
    private static final Option<Path> TRIPS = Option.file("trips", "the trips between zones, as a TNTP file");
    private static final Option<Double> TOLL_WEIGHT = Option.number(
                    "toll-weight",
                    "the time that a unit of toll is worth; by default the network's <TOLL FACTOR>, or 0")
            .atLeast(0)
            .optional();
    private static final Option<Double> DISTANCE_WEIGHT = Option.number(
                    "distance-weight",
                    "the time that a unit of length is worth; by default the network's <DISTANCE FACTOR>, or 0")
            .atLeast(0)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "traffic", "The link flows at which no traveller in a road network has a cheaper route")
                .options(NETWORK, TRIPS, TOLL_WEIGHT, DISTANCE_WEIGHT)
                .assumes("A link takes the time free-flow time * (1 + B * (flow / capacity)^power).")
                .assumes("Routes do not pass through nodes numbered below <FIRST THRU NODE>.")
                .example(EXAMPLE + "toll-weight: 0.02")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Traffic.Builder builder = Traffic.read(options.get(NETWORK), options.get(TRIPS));
        options.find(TOLL_WEIGHT).ifPresent(builder::tollWeight);
        options.find(DISTANCE_WEIGHT).ifPresent(builder::distanceWeight);
        return builder.build();
    }
}
