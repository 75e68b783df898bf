package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.minimize.RayleighQuotient;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import dev.orthant.solvers.riemannian.search.Headway;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Steps of the block method, showing the wanted columns of a block that may carry more. */
public final class BlockIteration implements Iteration {
    private static final int REFRESH_PERIOD = 25;

    private final Problem problem;
    private final RayleighQuotient quotient;
    private final int width;
    private final BlockPreconditioner preconditioner;
    private final RunContext context;
    private final DMatrixRMaj point;
    private final Headway headway = new Headway();
    private @Nullable SearchSpace space;
    private @Nullable Iterate forGradients;
    private boolean pointIsCurrent = true;
    private double cost = Double.NaN;
    private double residual = Double.NaN;
    private long steps;

    /** Opens the method on a problem that is a {@link RayleighQuotient}, with this many random guard vectors. */
    public BlockIteration(
            Problem problem, DMatrixRMaj start, int guards, BlockPreconditioner preconditioner, RunContext context) {
        this.problem = problem;
        this.quotient = problem.as(RayleighQuotient.class).orElseThrow();
        this.width = quotient.count() + guards;
        this.preconditioner = preconditioner;
        this.context = context;
        this.point = start.copy();
    }

    @Override
    public boolean step() {
        if (headway.hasEnded()) {
            return false;
        }
        if (space == null) {
            space = new SearchSpace(
                    quotient.matrix(), problem.sense().natural(1), firstBlock(), quotient.count(), context);
        }
        if (++steps % REFRESH_PERIOD == 0) {
            space.refresh();
        }
        boolean moved = space.improve(preconditioner) || steps == 1;
        pointIsCurrent = false;
        cost = 0;
        for (int j = 0; j < quotient.count(); j++) {
            cost += space.values()[j];
        }
        residual = 2 * space.residual(quotient.count());
        headway.record(cost, residual);
        return moved;
    }

    @Override
    public DMatrixRMaj point() {
        if (!pointIsCurrent && space != null) {
            CommonOps_DDRM.extract(space.vectors(), 0, point.numRows, 0, point.numCols, point);
            pointIsCurrent = true;
        }
        return point;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double residual() {
        return residual;
    }

    @Override
    public double magnitude() {
        return 1;
    }

    @Override
    public Optional<DMatrixRMaj> gradient() {
        if (forGradients == null) {
            forGradients = problem.as(Minimization.class)
                    .map(cost -> cost.iterateAt(point(), context))
                    .orElse(null);
        } else {
            forGradients.moveTo(point());
        }
        return Optional.ofNullable(forGradients).map(Iterate::gradient);
    }

    private DMatrixRMaj firstBlock() {
        DMatrixRMaj block = new DMatrixRMaj(point.numRows, width);
        for (int i = 0; i < block.numRows; i++) {
            System.arraycopy(point.data, i * point.numCols, block.data, i * width, point.numCols);
            for (int j = point.numCols; j < width; j++) {
                block.data[i * width + j] = context.random().nextDouble() - 0.5;
            }
        }
        return block;
    }
}
