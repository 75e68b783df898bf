package dev.orthant.models.pose;

import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Run;
import dev.orthant.models.certified.EnergyJudge;
import dev.orthant.models.certified.LowestPairs;
import dev.orthant.models.certified.Staircase;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Refutes poses that have no certificate by climbing the staircase of ranks, and rounding what it finds there. */
public final class PoseJudge implements Judge {
    private static final int MOST_RANK = 12;
    private static final int MOST_STEPS = 300;

    private final PoseNetwork network;
    private final @Nullable Predicate<DMatrixRMaj> isCertified;
    private final RunContext context;
    private final Judge local;
    private boolean hasClimbed;

    /** Without a test for the certificate, a local minimum is enough. */
    public PoseJudge(PoseNetwork network, @Nullable Predicate<DMatrixRMaj> isCertified, RunContext context) {
        this.network = network;
        this.isCertified = isCertified;
        this.context = context;
        this.local = new Rung(network, network.frames.d()).judge(context);
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        return local.assess(x);
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        if (isCertified == null) {
            return thorough ? network.atRank(x.numCols).judge(context).refute(x, true) : Optional.empty();
        }
        if (isCertified.test(x) || hasClimbed) {
            return Optional.empty();
        }
        hasClimbed = true;
        double cost = network.cost.at(x).value();
        DMatrixRMaj lifted = climb(x);
        DMatrixRMaj rounded = descend(network.round(lifted, context));
        PoseNetwork.Dual dual = network.dual(lifted);
        if (!isCertified.test(rounded)) {
            context.note("No certificate holds, so these poses may be only a local minimum."
                    + (network.prove(dual, context).isPresent()
                            ? String.format(
                                    Locale.ROOT, " The relaxation shows that none cost less than %.7g.", dual.bound())
                            : ""));
        }
        return network.cost.at(rounded).value() < cost * (1 - 1e-9) ? Optional.of(rounded) : Optional.empty();
    }

    private DMatrixRMaj climb(DMatrixRMaj from) {
        DMatrixRMaj point = from;
        while (point.numCols < MOST_RANK) {
            PoseNetwork.Dual dual = network.dual(point);
            Optional<DMatrixRMaj> wider = network.prove(dual, context).isPresent()
                    ? Optional.empty()
                    : Staircase.climb(
                            point,
                            LowestPairs.negativeDirections(dual.slack(), 2, context),
                            network::atRank,
                            network.cost.at(point).value(),
                            context);
            if (wider.isEmpty()) {
                break;
            }
            point = descend(wider.get());
        }
        return point;
    }

    private DMatrixRMaj descend(DMatrixRMaj start) {
        Rung rung = new Rung(network, start.numCols);
        DMatrixRMaj end = Run.builder(rung, Registry.load().solverFor(rung))
                .within(context)
                .start(start)
                .maxIterations(MOST_STEPS)
                .solve()
                .x();
        context.checkpoint();
        return end;
    }

    /** The local problem at one rank. */
    private static final class Rung extends Model {
        private final PoseNetwork network;

        Rung(PoseNetwork network, int rank) {
            super(network.atRank(rank));
            this.network = network;
        }

        @Override
        public Judge judge(RunContext context) {
            return new EnergyJudge(as(Minimization.class).orElseThrow(), network.cost::termSize, context);
        }
    }
}
