package dev.orthant.models.hub;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.Diagram;
import dev.orthant.api.picture.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A map of places and of the great circles that join them to a hub. It is centred on the hub, so no route is cut in two. */
public final class RouteMap {
    private static final int MOST_PLACES = 1000;
    private static final int MOST_ARCS = 100;
    private static final int PIECES = 24;

    private final double meridian;

    private RouteMap(DMatrixRMaj hub) {
        this.meridian = Globe.degrees(hub).get(1);
    }

    /** Shows the heaviest places, each joined to the end of the first route. All points are unit vectors. */
    public static Diagram draw(Atlas atlas, IntFunction<String> names, List<Route> routes) {
        DMatrixRMaj hub = routes.get(0).end();
        RouteMap map = new RouteMap(hub);
        List<Integer> shown = IntStream.range(0, atlas.size())
                .boxed()
                // Among equal weights a scrambled order samples the whole list.
                .sorted(Comparator.<Integer>comparingDouble(place -> -atlas.weight(place))
                        .thenComparingInt(Integer::reverse))
                .limit(MOST_PLACES)
                .toList();
        String title = "Great circles to the hub"
                + (atlas.size() > MOST_ARCS ? ", from " + MOST_ARCS + " of " + atlas.size() + " places" : "");
        Diagram.Builder diagram =
                Diagram.builder(title, "degrees east", "degrees north").trueToShape();
        diagram.guide(shown.stream()
                .limit(MOST_ARCS)
                .flatMap(place -> map.arc(hub, atlas.point(place)).stream())
                .toList());
        return diagram.marks(
                        "",
                        shown.stream()
                                .map(place -> map.flatten(atlas.point(place)))
                                .toList(),
                        shown.stream().limit(MOST_ARCS).map(names::apply).toList())
                .routes(routes.stream().map(route -> route.map(map::flatten)).toList())
                .build();
    }

    private List<DMatrixRMaj> arc(DMatrixRMaj from, DMatrixRMaj to) {
        double cosine = Linalg.dot(from, to);
        DMatrixRMaj heading = from.createLike();
        Linalg.combine(1, to, -cosine, from, heading);
        double sine = Linalg.norm(heading);
        List<DMatrixRMaj> points = new ArrayList<>();
        for (int piece = 0; piece <= PIECES && sine > 1e-12; piece++) {
            double angle = Math.atan2(sine, cosine) * piece / PIECES;
            DMatrixRMaj point = from.createLike();
            Linalg.combine(Math.cos(angle), from, Math.sin(angle) / sine, heading, point);
            points.add(flatten(point));
        }
        points.add(Linalg.vector(Double.NaN, Double.NaN));
        return points;
    }

    private DMatrixRMaj flatten(DMatrixRMaj point) {
        DMatrixRMaj degrees = Globe.degrees(point);
        return Linalg.vector(meridian + Math.IEEEremainder(degrees.get(1) - meridian, 360), degrees.get(0));
    }
}
