package dev.orthant.models.traffic;

import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Iteration;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The steps of assignment by paired segments. The first loads each origin's trips on its shortest paths. Each later one pairs
 * every detour in use with the shortest way round it, and then equalises the pairs again and again.
 */
public final class Equilibration implements Iteration {
    private static final int PASSES = 5;
    private static final int MOST_ROUNDS = 5;

    /** Where a round leaves this share of the excess, the pairs are moved together. */
    private static final double SLOW = 0.6;

    private static final int MOST_DETOURS_PER_LINK = 8;
    private static final double ENOUGH_FALL = 1e-3;

    /** Costs that agree to this share need no further step. */
    private static final double SETTLED = 1e-13;

    private static final int PATIENCE = 10;

    private final Assignment assignment;
    private final RunContext context;
    private final RoutedFlows routed;
    private final Loads loads;
    private final ShortestPaths tree;
    private final Detours detours;
    private final Pairs pairs = new Pairs();
    private final IntList active = new IntList();
    private final Shifter shifter;
    private final JointShift joint;
    private final double[] thinness;
    private DMatrixRMaj point;
    private int settledSweeps;
    private double leastWorst = Double.POSITIVE_INFINITY;
    private boolean isSlow;

    public Equilibration(Assignment assignment, DMatrixRMaj start, RunContext context) {
        this.assignment = assignment;
        this.context = context;
        point = start;
        routed = new RoutedFlows(assignment.origins.size(), assignment.links());
        loads = new Loads(assignment.costs);
        tree = new ShortestPaths(assignment.network);
        detours = new Detours(assignment.network, tree, loads);
        shifter = new Shifter(pairs, loads, routed.byOrigin);
        thinness = new double[assignment.links()];
        joint = new JointShift(pairs, loads, shifter);
    }

    @Override
    public DMatrixRMaj point() {
        return point;
    }

    @Override
    public boolean step() {
        if (settledSweeps >= PATIENCE) {
            return false;
        }
        context.count(Work.OPERATOR);
        if (!(point instanceof RoutedFlows)) {
            load();
            routed.addUp(routed.data);
            point = routed;
            return true;
        }
        try {
            sweep();
        } finally {
            // Flows carry the demand between any two shifts, so a run that is cut short keeps its progress.
            routed.addUp(routed.data);
        }
        return true;
    }

    /** Link flows do not tell who travels where, so the start only stands in for the origins that are not loaded yet. */
    private void load() {
        double[] bound = new double[assignment.network.nodes()];
        double waiting = assignment.trips;
        for (int k = 0; k < routed.byOrigin.length; k++) {
            context.checkpoint();
            Origin origin = assignment.origins.get(k);
            for (int link = 0; link < assignment.links(); link++) {
                loads.probe(link, point.data[link] * (waiting / assignment.trips));
            }
            waiting -= origin.total;
            tree.grow(origin.node, loads.cost);
            Arrays.fill(bound, 0);
            for (int trip = 0; trip < origin.trips.length; trip++) {
                bound[origin.destinations[trip]] += origin.trips[trip];
            }
            for (int rank = tree.reached - 1; rank > 0; rank--) {
                int node = tree.order[rank];
                int link = tree.via[node];
                routed.byOrigin[k][link] = bound[node];
                loads.flow[link] += bound[node];
                bound[assignment.network.tail[link]] += bound[node];
            }
        }
    }

    private void sweep() {
        System.arraycopy(routed.data, 0, loads.flow, 0, assignment.links());
        loads.priceAll();
        pairs.clear();
        double worst = 0;
        for (int origin = 0; origin < routed.byOrigin.length; origin++) {
            context.checkpoint();
            worst = Math.max(worst, pairDetours(origin, loads.cost));
            if (isSlow) {
                pairDetours(origin, thinness(routed.byOrigin[origin]));
            }
        }
        isSlow = worst > SLOW * leastWorst;
        leastWorst = Math.min(leastWorst, worst);
        settledSweeps = worst <= SETTLED ? settledSweeps + 1 : 0;
        equalisePairs();
    }

    /** Returns the largest relative excess of a detour. Those without any are paired too, since later shifts will disturb them. */
    private double pairDetours(int origin, double[] lengths) {
        Network network = assignment.network;
        double[] share = routed.byOrigin[origin];
        tree.grow(assignment.origins.get(origin).node, lengths);
        double worst = 0;
        for (int link = 0; link < share.length; link++) {
            int via = tree.via[network.head[link]];
            if (share[link] == 0 || via == link || tree.distance[network.head[link]] == Double.POSITIVE_INFINITY) {
                continue;
            }
            for (int tries = 0; tries < MOST_DETOURS_PER_LINK && share[link] > 0; tries++) {
                if (detours.find(link, share)) {
                    double excess = shifter.equalise(pairs.add(detours.detour, detours.shortcut, origin), false);
                    worst = excess > 0 ? Math.max(worst, excess / tree.distance[network.head[link]]) : worst;
                    if (!detours.isDrained(share)) {
                        break;
                    }
                }
            }
        }
        return worst;
    }

    /** The shortest route may be too steep to pass flow on between two full ones, which these lengths pair directly. */
    private double[] thinness(double[] share) {
        for (int link = 0; link < share.length; link++) {
            thinness[link] = 1 / share[link];
        }
        return thinness;
    }

    private void equalisePairs() {
        double first = relax();
        double excess = first;
        for (int round = 0; round < MOST_ROUNDS && excess > ENOUGH_FALL * first; round++) {
            double before = excess;
            excess = relax();
            if (excess > SLOW * before) {
                joint.take(context);
                relax();
            }
        }
    }

    /** Goes over all pairs, and then over those that moved. Returns their total excess at the outset. */
    private double relax() {
        context.checkpoint();
        active.clear();
        double total = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            double excess = shifter.equalise(pair, true);
            total += excess;
            if (excess > 0) {
                active.add(pair);
            }
        }
        for (int pass = 1; pass < PASSES; pass++) {
            for (int k = 0; k < active.length; k++) {
                shifter.equalise(active.data[k], true);
            }
        }
        return total;
    }
}
