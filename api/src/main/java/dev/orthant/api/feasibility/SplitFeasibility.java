package dev.orthant.api.feasibility;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * To find x in C with each Aᵢx in Qᵢ. It reduces to the {@link ConstrainedMinimization} of the value, ½ Σ dist(Aᵢx, Qᵢ)².
 *
 * <p>The residual is the largest distance from a set; for a {@link Level} set, the excess of its function. By default it
 * passes when every entry of every gap is below the eighth digit of the terms that make it up.
 *
 * <p>Laws: a start is used as given, in C or not. A run ends as infeasible only on a certificate, or at a positive gap whose
 * slope is down to rounding.
 */
public final class SplitFeasibility implements Problem {
    private final ConvexSet domain;
    private final List<Requirement> requirements;
    private final Shape shape;
    private final ConstrainedMinimization minimization;

    private SplitFeasibility(ConvexSet domain, List<Requirement> requirements, Shape shape) {
        this.domain = domain;
        this.requirements = requirements;
        this.shape = shape;
        this.minimization = ConstrainedMinimization.closeGap(domain, shape, new Proximity(requirements, shape));
    }

    /** States the problem for a vector x and one matrix. */
    public static SplitFeasibility of(ConvexSet c, LinearOperator matrix, ConvexSet q) {
        return of(c, List.of(Requirement.of(matrix, q)), Shape.of(matrix.columns(), 1));
    }

    /** States the problem for points of this shape and any number of pairs. */
    public static SplitFeasibility of(ConvexSet c, List<Requirement> requirements, Shape shape) {
        if (requirements.isEmpty()) {
            throw new InvalidInputException("Q", "at least one pair of a matrix and a set is needed");
        }
        Sizes.requireFit("C", c, shape);
        for (Requirement requirement : requirements) {
            int columns = requirement.matrix().map(LinearOperator::columns).orElse(shape.rows());
            if (columns != shape.rows()) {
                throw new InvalidInputException("matrix", "a matrix has " + columns + " columns, but x is " + shape);
            }
            Sizes.requireFit("Q", requirement.set(), requirement.imageShape(shape));
        }
        return new SplitFeasibility(c, List.copyOf(requirements), shape);
    }

    /** Returns C. */
    public ConvexSet domain() {
        return domain;
    }

    public List<Requirement> requirements() {
        return requirements;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : minimization.as(type);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    /** Returns the point of C nearest to 0. */
    @Override
    public DMatrixRMaj start(RunContext context) {
        DMatrixRMaj x = shape.zeros();
        domain.open(shape, context).project(x, x);
        return x;
    }

    @Override
    public Judge judge(RunContext context) {
        List<LocalGap> gaps = requirements.stream()
                .map(requirement -> new LocalGap(requirement, shape, context))
                .toList();
        return new GapJudge(domain, shape, gaps, context);
    }

    /** Gives the {@code gap}, which is the root of twice the value. */
    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        return Map.of("gap", Math.sqrt(2 * minimization.objective().at(x).value()));
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        return minimization.pictures(routes);
    }
}
