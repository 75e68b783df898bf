package dev.orthant.models.traffic;

import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Judges link flows by their relative gap. That means something only for flows that carry the demand, so the residual is the
 * larger of the gap and of the flows' distance from doing so.
 */
public final class TrafficJudge implements Judge {
    private static final double TOLERANCE = 1e-10;

    /** The flow on a nearly empty link hardly shows in the gap, so a run goes on while it gains digits. */
    private static final double GOAL = 1e-14;

    /** The imbalance that rounding leaves after very many shifts. */
    private static final double DRIFT = 1e-11;

    private static final int MOST_SWEEPS = 100;

    private final Assignment assignment;
    private final RunContext context;
    private final Gap gap;
    private final Balance balance;

    public TrafficJudge(Assignment assignment, RunContext context) {
        this.assignment = assignment;
        this.context = context;
        this.gap = new Gap(assignment);
        this.balance = new Balance(assignment);
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        context.count(Work.OPERATOR);
        double imbalance = x instanceof RoutedFlows routed ? balance.ofOrigins(routed) : balance.ofTotals(x.data);
        double residual = Math.max(gap.at(x.data), imbalance > DRIFT ? imbalance : 0);
        if (!(x instanceof RoutedFlows) && residual < 1 && gap.paid() > 0) {
            residual = afterRouting(x, residual);
        }
        return Assessment.of(assignment.beckmann(x.data), residual, TOLERANCE).withGoal(GOAL);
    }

    /**
     * Routes the trips near bare flows x, as the equilibrium y under the costs c(x) + k(y − x). If x carries the demand, then
     * Σ k(y − x)² is at most the sum of the absolute gaps of x and y; any excess shows that it does not.
     */
    private double afterRouting(DMatrixRMaj x, double known) {
        LinkCost[] tethers = tethersTo(x.data);
        Assignment nearby = assignment.withCosts(tethers);
        Equilibration routing = new Equilibration(nearby, x, context);
        Gap ownGap = new Gap(nearby);
        double residual = known;
        double doubt = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && doubt > Math.max(residual, GOAL) && routing.step(); sweep++) {
            double[] y = routing.point().data;
            doubt = ownGap.at(y) * ownGap.paid() / gap.paid();
            double strain = 0;
            for (int link = 0; link < y.length; link++) {
                double stretch = y[link] - x.data[link];
                strain += tethers[link].slope(0, 0) * stretch * stretch;
            }
            residual = Math.max(residual, Math.min(1, strain / gap.paid() - doubt));
        }
        return doubt > GOAL ? Math.max(residual, Math.min(1, doubt)) : residual;
    }

    private LinkCost[] tethersTo(double[] flows) {
        double mean = Arrays.stream(flows).sum() / flows.length;
        LinkCost[] tethers = new LinkCost[flows.length];
        for (int link = 0; link < flows.length; link++) {
            double cost = assignment.costs[link].at(flows[link]);
            double reach = 2 * Math.max(flows[link], mean);
            tethers[link] = new LinkCost(cost * (1 - flows[link] / reach), cost, reach, 1);
        }
        return tethers;
    }
}
