package dev.orthant.api.variational;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.set.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The variational inequality of F on the common fixed points of nonexpansive maps. Where that set is known, the problem
 * reduces to a {@link VariationalInequality} and is judged as one. A map shows its fixed points by offering them as a {@link
 * ConvexSet}, as a projection does.
 *
 * <p>Otherwise the residual is about the least r such that, within r of x, every map has a fixed point and the maps'
 * displacements cancel F up to r. By default the point passes if they cancel it wholly within seven digits of x.
 *
 * <p>Law: the residual depends on the point alone, so neither a feasible point nor a small step earns anything.
 */
public final class InequalityOverFixedPoints implements Problem {
    private static final String KEY = "fixed-points-of";

    private final List<Operator> maps;
    /** On the common fixed points if they are known, and otherwise on the whole space. */
    private final VariationalInequality inequality;

    private final boolean isSetKnown;

    private InequalityOverFixedPoints(List<Operator> maps, VariationalInequality inequality, boolean isSetKnown) {
        this.maps = maps;
        this.inequality = inequality;
        this.isSetKnown = isSetKnown;
    }

    /** States the problem for points of this shape. */
    public static InequalityOverFixedPoints of(Operator operator, List<? extends Operator> maps, Shape shape) {
        if (maps.isEmpty()) {
            throw new InvalidInputException(KEY, KEY + " needs at least one operator");
        }
        for (int i = 0; i < maps.size(); i++) {
            Shape values = maps.get(i).outputShape(shape);
            if (!Sizes.match(values, shape)) {
                throw new InvalidInputException(KEY + "." + i, "this map gives " + values + ", but x is " + shape);
            }
        }
        var problem = new InequalityOverFixedPoints(
                List.copyOf(maps), VariationalInequality.of(operator, ConvexSet.space(), shape), false);
        return maps.size() > 1
                ? problem
                : maps.get(0).as(ConvexSet.class).map(problem::withCommonSet).orElse(problem);
    }

    /** Adds the set that the common fixed points are known to form, such as the intersection of the sets projected on. */
    public InequalityOverFixedPoints withCommonSet(ConvexSet set) {
        return new InequalityOverFixedPoints(maps, VariationalInequality.of(operator(), set, shape()), true);
    }

    public Operator operator() {
        return inequality.operator();
    }

    public List<Operator> maps() {
        return maps;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(this) || !isSetKnown ? Problem.super.as(type) : inequality.as(type);
    }

    @Override
    public Shape shape() {
        return inequality.shape();
    }

    @Override
    public Sense sense() {
        return Sense.NONE;
    }

    @Override
    public DMatrixRMaj start(RunContext context) {
        return inequality.start(context);
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return inequality.admit(key, given);
    }

    @Override
    public Judge judge(RunContext context) {
        if (isSetKnown) {
            return inequality.judge(context);
        }
        Balance balance = Balance.onFixedPoints(inequality, maps, context);
        return new Judge() {
            private double reach;

            @Override
            public Assessment assess(DMatrixRMaj x) {
                reach = Math.max(reach, Linalg.maxAbs(x));
                balance.calibrate(x, reach);
                return balance.assess(x, reach);
            }
        };
    }

    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        List<Finding> findings = new ArrayList<>(inequality.check(x, context));
        findings.removeIf(finding -> finding.subject().equals("nonexpansive"));
        for (int i = 0; i < maps.size(); i++) {
            Finding finding = new OperatorSurvey(maps.get(i), "T", ConvexSet.space(), x, context).nonexpansive();
            String message = "map " + (i + 1) + ": " + finding.message();
            findings.add(
                    switch (finding.outcome()) {
                        case PASSED -> Finding.passed(finding.subject(), message);
                        case SKIPPED -> Finding.skipped(finding.subject(), message);
                        case NOTED, FAILED -> Finding.failed(finding.subject(), message);
                    });
        }
        return findings;
    }
}
