package dev.orthant.api.solver;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The cost x² of one number, from 1. The residual is |x|, and passes at 2⁻²⁰, so that halving takes 20 exact steps. */
public class Parabola implements Problem {
    static final double TOLERANCE = 0x1p-20;

    static Parabola of(Sense sense) {
        return new Parabola() {
            @Override
            public Sense sense() {
                return sense;
            }
        };
    }

    Assessment assess(double x) {
        return Assessment.of(sense() == Sense.NONE ? Double.NaN : x * x, Math.abs(x), TOLERANCE);
    }

    Optional<Double> refute(double x, boolean thorough) {
        return Optional.empty();
    }

    @Override
    public Shape shape() {
        return Shape.of(1, 1);
    }

    @Override
    public DMatrixRMaj start(RunContext context) {
        return Linalg.vector(1);
    }

    @Override
    public Judge judge(RunContext context) {
        return new Judge() {
            @Override
            public Assessment assess(DMatrixRMaj x) {
                context.count(Work.VALUE);
                return Parabola.this.assess(x.get(0));
            }

            @Override
            public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
                return Parabola.this.refute(x.get(0), thorough).map(Linalg::vector);
            }
        };
    }
}
