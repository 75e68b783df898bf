package dev.orthant.api.problem;

import dev.orthant.api.Shape;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A problem that reduces to another and adds its own words: a start, a presentation, details or a sharper judge.
 *
 * <p>Law: whatever is not overridden, capabilities included, is that of the problem it reduces to.
 */
public abstract class Model implements Problem {
    private final Problem reduced;

    protected Model(Problem reduced) {
        this.reduced = reduced;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : reduced.as(type);
    }

    @Override
    public Shape shape() {
        return reduced.shape();
    }

    @Override
    public DMatrixRMaj start(RunContext context) {
        return reduced.start(context);
    }

    @Override
    public Judge judge(RunContext context) {
        return reduced.judge(context);
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return reduced.admit(key, given);
    }

    @Override
    public DMatrixRMaj present(DMatrixRMaj x) {
        return reduced.present(x);
    }

    @Override
    public double distance(DMatrixRMaj x, DMatrixRMaj y) {
        return reduced.distance(x, y);
    }

    @Override
    public Sense sense() {
        return reduced.sense();
    }

    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        return reduced.details(x);
    }

    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        return reduced.check(x, context);
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        return reduced.pictures(routes);
    }
}
