package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import dev.orthant.api.control.Plant;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Experiment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.manifolds.Euclidean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** One run on one plant. */
public final class SeekingSession extends Model implements Experiment.Session {
    private static final String PLANT_TIME = "plant-time";

    private final Problem whole;
    private final Laboratory laboratory;
    private final MeasuredCost cost;
    private final Protocol protocol;

    private SeekingSession(Problem whole, Laboratory laboratory, MeasuredCost cost, Protocol protocol) {
        super(Minimization.minimize(new Euclidean(whole.shape().size(), 1), cost));
        this.whole = whole;
        this.laboratory = laboratory;
        this.cost = cost;
        this.protocol = protocol;
    }

    /** Begins to measure a plant, for a problem that gives the start and the users' form of points. */
    public static SeekingSession begin(Problem whole, Plant plant, Protocol protocol, RunContext context) {
        Laboratory laboratory = new Laboratory(new Rig(plant), protocol, context);
        return new SeekingSession(whole, laboratory, new MeasuredCost(laboratory, protocol), protocol);
    }

    @Override
    public Judge judge(RunContext context) {
        return new SeekingJudge(cost, laboratory, protocol);
    }

    @Override
    public DMatrixRMaj start(RunContext context) {
        return whole.start(context);
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return whole.admit(key, given);
    }

    @Override
    public DMatrixRMaj present(DMatrixRMaj x) {
        return whole.present(x);
    }

    @Override
    public double distance(DMatrixRMaj x, DMatrixRMaj y) {
        return whole.distance(x, y);
    }

    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        Datasheet datasheet = laboratory.rig().datasheet();
        Map<String, Object> details = new LinkedHashMap<>(gauges());
        details.put("measurements", laboratory.readings());
        details.put("period", datasheet.period());
        details.put("settling", protocol.rule(datasheet).name().toLowerCase(Locale.ROOT));
        details.put("output", cost.logged(x).steady().reading().output().copy());
        return details;
    }

    @Override
    public Map<String, Double> gauges() {
        return Map.of(PLANT_TIME, laboratory.rig().time());
    }

    @Override
    public boolean isMoving() {
        return protocol.drifts();
    }

    @Override
    public Optional<String> limitReached() {
        double duration = protocol.durationOn(laboratory.rig().datasheet());
        return laboratory.rig().time() < duration
                ? Optional.empty()
                : Optional.of("The duration of " + duration + " in plant time was reached.");
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        return laboratory.rig().pictures();
    }
}
