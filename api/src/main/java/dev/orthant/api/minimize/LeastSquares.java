package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/**
 * To minimise the sum of the squares of some residuals, on a manifold. It is also that {@link Minimization}.
 *
 * <p>Law: by default a point passes when the Gauss-Newton step changes no parameter beyond its eighth digit, however their sizes
 * differ, or no more than the rounding of the residuals explains.
 */
public final class LeastSquares extends Model {
    private static final int MOST_DENSE_PARAMETERS = 300;
    private static final long MOST_DENSE_ENTRIES = 20_000_000;

    final Minimization minimization;
    final Operator residuals;
    final Shape values;

    /** A solver, the judge and the details ask at the same points. */
    private volatile Optional<GaussNewton> latest = Optional.empty();

    private LeastSquares(Minimization minimization, Operator residuals) {
        super(minimization);
        this.minimization = minimization;
        this.residuals = residuals;
        this.values = residuals.outputShape(minimization.shape());
    }

    /** Takes residuals that should be {@link Differentiable}; otherwise differences stand in. */
    public static LeastSquares of(Manifold manifold, Operator residuals) {
        return new LeastSquares(
                Minimization.minimize(manifold, new SumOfSquares(residuals, residuals.outputShape(manifold.shape()))),
                residuals);
    }

    /** Takes the entries of several operators, one or more, as the residuals. */
    public static LeastSquares of(Manifold manifold, List<? extends Operator> residuals) {
        return of(
                manifold,
                residuals.size() == 1 ? residuals.get(0) : new Stack(List.copyOf(residuals), manifold.shape()));
    }

    /** Returns the cost alone, for use on a set or under constraints. */
    public Objective objective() {
        return minimization.objective();
    }

    /** Opens the residuals and their Jacobian at x, which is kept without copying. */
    public Linearization linearize(DMatrixRMaj x) {
        return Linearized.at(residuals, x, values);
    }

    /** Returns the shape of the residuals. */
    public Shape residualShape() {
        return values;
    }

    /** Factorises the Jacobian at a point, unless it is too large to hold, or not finite. */
    public Optional<GaussNewton> factorize(TangentSpace at) {
        return factorize(at, () -> linearize(at.point()));
    }

    /** Does the same with the residuals that are open at that point already. */
    public Optional<GaussNewton> factorize(TangentSpace at, Linearization open) {
        return factorize(at, () -> open);
    }

    private Optional<GaussNewton> factorize(TangentSpace at, Supplier<Linearization> open) {
        int size = shape().size();
        if (size > MOST_DENSE_PARAMETERS
                || (long) size * values.size() > MOST_DENSE_ENTRIES
                || at.manifold().dimension() == 0) {
            return Optional.empty();
        }
        Optional<GaussNewton> model =
                latest.filter(known -> known.isAt(at.point())).or(() -> GaussNewton.at(this, at, open.get()));
        latest = model;
        return model;
    }

    @Override
    public Judge judge(RunContext context) {
        if (residuals.as(Differentiable.class).isEmpty()) {
            context.note("The residuals give no Jacobian, so differences stand in for it.");
        }
        return new LeastSquaresJudge(this, context);
    }

    /** Gives the {@code standard-errors} of the entries, if there are more residuals than parameters and these are determined. */
    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        int freedom = values.size() - minimization.manifold().dimension();
        return factorize(minimization.manifold().at(x))
                .filter(model -> freedom > 0 && model.isRegular())
                .map(model -> Map.<String, Object>of(
                        "standard-errors",
                        Dense.times(Linalg.norm(model.residuals) / Math.sqrt(freedom), model.sensitivities())))
                .orElse(Map.of());
    }
}
