package dev.orthant.api.picture;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/**
 * The way that one run took, in the solvers' form of a point.
 *
 * <p>Law: the last point is the result. The others are iterates in their order, thinned out if the run was long, and left out if
 * a point has more than 16 entries.
 */
public final class Route {
    private final String name;
    private final List<DMatrixRMaj> points;

    private Route(String name, List<DMatrixRMaj> points) {
        this.name = name;
        this.points = List.copyOf(points);
    }

    public static Route of(String name, List<DMatrixRMaj> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a route needs an end");
        }
        return new Route(name, points);
    }

    public String name() {
        return name;
    }

    public List<DMatrixRMaj> points() {
        return points;
    }

    public DMatrixRMaj end() {
        return points.get(points.size() - 1);
    }

    /** Returns this route in other coordinates. */
    public Route map(UnaryOperator<DMatrixRMaj> change) {
        return new Route(name, points.stream().map(change).toList());
    }
}
