package dev.orthant.sets;

import static dev.orthant.sets.Examples.apply;
import static dev.orthant.sets.Examples.assertNear;
import static dev.orthant.sets.Examples.gaussian;
import static dev.orthant.sets.Examples.matrix;
import static dev.orthant.sets.Examples.sparse;
import static dev.orthant.sets.Examples.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Operator;
import dev.orthant.api.function.SparseJacobian;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import dev.orthant.testkit.OperatorContract;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class OperatorsTest {
    private static final Operator BALL = new ProjectionOperator(new Ball(v(1, 0), 1));
    private static final Operator BOX = new ProjectionOperator(new Box(0, 1));
    private static final Operator SPRING = new AffineOperator(matrix(2, 2, -1, -1, 2), v(1, -3));
    private static final Operator TURN = new AffineOperator(sparse(matrix(2, 0, -1, 1, 0)), v(0));

    private static final class Case extends OperatorContract {
        private final Operator operator;
        private final Shape shape;

        Case(Operator operator, Shape shape) {
            this.operator = operator;
            this.shape = shape;
        }

        @Override
        protected Operator operator() {
            return operator;
        }

        @Override
        protected Shape shape() {
            return shape;
        }

        @Override
        protected long[] seeds() {
            return new long[] {1};
        }
    }

    @TestFactory
    Stream<DynamicContainer> contracts() {
        Operator wide = new AffineOperator(matrix(3, 1, 2, 3, 4, 5, 6), v(1));
        Stream<Case> onColumns = Stream.of(
                        BALL,
                        SPRING,
                        TURN,
                        wide,
                        new AffineOperator(matrix(2, 0.5, 0.2, 0.2, -0.3), v(0)),
                        new AffineOperator(matrix(2, 0, 0, 0, 0), v(1)),
                        Relaxation.reflection(new Simplex()),
                        new Relaxation(BALL, 1.5),
                        new Relaxation(TURN, 0.3),
                        new Relaxation(SPRING, 3),
                        new ProjectedStep(new Ball(2), SPRING, 0.5),
                        new ProjectedStep(ConvexSet.space(), TURN, 0.5),
                        new Composition(List.of(BALL, BOX, TURN)),
                        new Composition(List.of(TURN, wide, new AffineOperator(gaussian(2, 3, 1), v(2)))),
                        new Averaging(List.of(BALL, BOX, TURN)),
                        new Averaging(List.of(SPRING, new Relaxation(TURN, 0.5)), 1, 3))
                .map(operator -> new Case(operator, Shape.of(2, 1)));
        return Stream.concat(onColumns, Stream.of(new Case(wide, Shape.of(2, 4))))
                .map(one -> DynamicContainer.dynamicContainer(one.operator.toString(), one.laws()));
    }

    @Test
    void valuesFollowTheFormulas() {
        assertNear(apply(SPRING, matrix(2, 1, 0, 2, 1)), 1, 0, 0, -1);
        assertNear(apply(Relaxation.reflection(new Ball(1)), v(3, 4)), -1.8, -2.4);
        assertNear(apply(new Relaxation(BOX, 0.25), v(5, 0.1)), 4, 0.1);
        assertNear(apply(new ProjectedStep(Box.nonnegative(), SPRING, 0.5), v(0, 0)), 0, 1.5);
        assertNear(apply(new Composition(List.of(BOX, TURN)), v(3, 0.5)), -0.5, 1);
        assertNear(apply(new Averaging(List.of(BOX, TURN, SPRING), 2, 1, 1), v(2, 0)), 1.75, -0.75);
    }

    @Test
    void aCommonFixedPointStaysExactly() {
        Operator mean = new Relaxation(new Averaging(List.of(BOX, BALL, BOX), 1, 2, 4), 0.7);
        assertThat(apply(mean, v(0.3, 0.1)).data).containsExactly(0.3, 0.1);
    }

    @Test
    void averagedMapsCombineAsTheTheorySays() {
        assertThat(Constants.of(BALL).averaged()).hasValue(0.5);
        assertThat(Constants.of(Relaxation.reflection(new Ball(1))).averaged()).hasValue(1);
        assertThat(Constants.of(new Relaxation(BALL, 2.5)).averaged()).isEmpty();
        assertThat(Constants.of(new Composition(List.of(BALL, new Relaxation(BOX, 0.5))))
                        .averaged())
                .hasValue(0.625);
        assertThat(Constants.of(new Averaging(List.of(BALL, TURN), 3, 1)).averaged())
                .hasValue(0.625);
        Operator unknown = (x, out) -> out.setTo(x);
        assertThat(Constants.of(new Composition(List.of(BALL, unknown))).lipschitz())
                .isEmpty();
        assertThat(Constants.of(new Averaging(List.of(BALL, unknown))).monotonicity())
                .isEmpty();
        assertThat(Constants.of(new ProjectedStep(new Ball(1), unknown, 1)).lipschitz())
                .isEmpty();
    }

    @Test
    void aProjectedStepIsAveragedOnlyBelowTwiceTheCocoercivity() {
        // With ν = 1/2, the step I − γF is γ-averaged.
        Operator flat = new AffineOperator(matrix(2, 1, 1, 1, 1), v(0));
        assertThat(Constants.of(new ProjectedStep(new Ball(1), flat, 0.5)).averaged())
                .hasValueCloseTo(0.75, within(1e-11));
        assertThat(Constants.of(new ProjectedStep(new Ball(1), flat, 1.01)).averaged())
                .isEmpty();
        Constants spiral = Constants.of(new ProjectedStep(new Ball(1), TURN, 0.75));
        assertThat(spiral.averaged()).isEmpty();
        assertThat(spiral.lipschitz()).hasValueCloseTo(1.25, within(1e-11));
    }

    @Test
    void anAveragedRotationReachesTheFixedPointThatTheRotationCircles() {
        Operator halfway = new Relaxation(new AffineOperator(matrix(2, 0, -1, 1, 0), v(2, 0)), 0.5);
        DMatrixRMaj x = v(5, -7);
        for (int k = 0; k < 120; k++) {
            x = apply(halfway, x);
        }
        assertNear(x, 1, 1);
    }

    @Test
    void theNormIsNotTheSpectralRadius() {
        assertThat(constants(matrix(2, 1, 10, 0, 1)).lipschitz()).hasValueCloseTo(5 + Math.sqrt(26), within(1e-10));
        assertThat(constants(matrix(2, 1, 10, 0, 1)).monotonicity()).hasValueCloseTo(-4.0, within(1e-12));
        assertThat(Constants.of(SPRING).lipschitz()).hasValueCloseTo(3.0, within(1e-10));
        assertThat(Constants.of(SPRING).cocoercivity()).hasValueCloseTo(1.0 / 3, within(1e-10));
        assertThat(constants(matrix(2, 1e-6, 0, 0, 1e-6)).lipschitz()).hasValueCloseTo(1e-6, within(1e-16));
    }

    @Test
    void theConstantsOfALargeMatrixAreSafeAndClose() {
        int n = 300;
        DMatrixRMaj even = CommonOps_DDRM.diag(IntStream.range(0, n)
                .mapToDouble(i -> 0.01 + 0.99 * i / (n - 1))
                .toArray());
        DMatrixRMaj upwind = CommonOps_DDRM.identity(n);
        IntStream.range(0, n).forEach(i -> upwind.set(i, (i + 1) % n, -1));
        assertThat(constants(sparse(even)).lipschitz().orElseThrow()).isBetween(1.0, 1.011);
        assertThat(constants(sparse(even)).monotonicity()).hasValueCloseTo(0.01, within(1e-14));
        assertThat(constants(sparse(upwind)).monotonicity()).hasValue(0);
        assertThat(constants(upwind).monotonicity()).hasValue(0);
        // I + 11ᵀ/100 has the eigenvalues 1 and 4, but discs that reach below 0.
        DMatrixRMaj full = CommonOps_DDRM.identity(n);
        CommonOps_DDRM.add(full, 0.01);
        assertThat(constants(full).monotonicity().orElseThrow()).isBetween(0.9, 1.0);
    }

    private static Constants constants(DMatrix matrix) {
        return Constants.of(new AffineOperator(matrix, v(0)));
    }

    @Test
    void capabilitiesAreOfferedOnlyWhereTheyHold() {
        assertThat(TURN.as(SparseJacobian.class)).isPresent();
        assertThat(TURN.as(LinearOperator.class).flatMap(matrix -> matrix.as(SparseMatrix.class)))
                .isPresent();
        assertThat(SPRING.as(LinearOperator.class)).isEmpty();
        assertThat(new Composition(List.of(SPRING, TURN)).as(Differentiable.class))
                .isPresent();
        assertThat(new Composition(List.of(SPRING, BOX)).as(Differentiable.class))
                .isEmpty();
        assertThat(new Relaxation(BOX, 1.5).as(ConvexSet.class)).isPresent();
        assertThat(new Averaging(List.of(BOX, BALL)).as(ConvexSet.class)).isEmpty();
    }

    @Test
    void aValueThatCannotBeTrustedIsNotFinite() {
        ConvexSet givesUp = new ConvexSet() {
            @Override
            public void project(DMatrixRMaj y, DMatrixRMaj out) {
                out.setTo(y);
            }

            @Override
            public Projector open(Shape points, RunContext context) {
                return new Projector() {
                    @Override
                    public void project(DMatrixRMaj y, DMatrixRMaj out) {
                        out.setTo(y);
                    }

                    @Override
                    public double error() {
                        return 0.1;
                    }
                };
            }
        };
        assertThat(apply(new ProjectionOperator(givesUp), v(1)).data[0]).isNaN();
        Operator pole = (x, out) -> out.fill(1 / x.data[0]);
        assertThat(apply(new ProjectedStep(new Box(0, 1), pole, 1), v(0)).data[0])
                .isInfinite();
    }

    @Test
    void applyingAllocatesLessThanHalfAPoint() {
        DMatrixSparseCSC corner = new DMatrixSparseCSC(10_000, 10_000);
        corner.set(0, 0, 1);
        Operator step = new ProjectedStep(new Simplex(), new AffineOperator(corner, v(1)), 0.5);
        Operator all = new Averaging(List.of(new Composition(List.of(step, BOX)), Relaxation.reflection(new Ball(1))));
        DMatrixRMaj x = gaussian(10_000, 1, 1);
        DMatrixRMaj out = apply(all, x);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        all.apply(x, out);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(40_000);
    }
}
