package dev.orthant.api.feasibility;

import dev.orthant.api.Shape;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.LinearMinimization;
import dev.orthant.api.set.NaturalResidual;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Judges a point by its gaps rᵢ. They also bound where solutions can be: with g = Σ Aᵢᵀrᵢ, every solution z has
 * ⟨g, z − x⟩ ≤ −Σ‖rᵢ‖². So a ball around x is free of solutions, and if C misses that half-space there are none at all.
 */
final class GapJudge implements Judge {
    private static final String SEPARATED = "The sets do not meet: a plane separates them.";
    private static final double EPSILON = Math.ulp(1.0);
    private static final double ACCURACY = 1e-8;
    private static final double GOAL = 1e-10;
    /** A slope that is this share of its terms ends the run; one up to {@link #DOUBTFUL} counts if the run ends anyway. */
    private static final double ROUNDING = 1e-13;

    private static final double DOUBTFUL = 1e-11;
    /** A gap counts as positive once it rules out all points this many times as large as x. */
    private static final double FAR = 100;
    /** A gap below this share of its terms is rounding, and passes whatever else is known. */
    private static final double CLOSED = 1e-14;
    /** A gap below this share of its terms has too faint a slope to be called stationary. */
    private static final double FAINT = 1e-6;

    private final RunContext context;
    private final LinearMinimization support;
    private final NaturalResidual natural;
    /** The gaps of the requirements; {@link #all} adds that of C. */
    private final List<? extends Gap> gaps;

    private final List<Gap> all = new ArrayList<>();
    private final LocalGap ofDomain;
    private final DMatrixRMaj gradient;
    private final DMatrixRMaj slope;
    private final DMatrixRMaj noise;
    private final DMatrixRMaj shaken;
    private final DMatrixRMaj scratch;
    private double @Nullable [] dataSizes;
    private boolean holdsOrigin;
    private boolean isDisproved;
    private double reach;
    private double size;
    private double squares;
    private double step;

    GapJudge(ConvexSet domain, Shape shape, List<? extends Gap> gaps, RunContext context) {
        this.context = context;
        this.support = domain.as(LinearMinimization.class).orElse((c, out) -> false);
        this.natural = new NaturalResidual(domain, shape, context);
        this.gaps = gaps;
        this.ofDomain = new LocalGap(Requirement.of(domain), shape, context);
        all.addAll(gaps);
        all.add(ofDomain);
        this.gradient = shape.zeros();
        this.slope = gradient.createLike();
        this.noise = gradient.createLike();
        this.shaken = gradient.createLike();
        this.scratch = gradient.createLike();
    }

    @Override
    public boolean mayDisprove() {
        return true;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        dataSizes = dataSizes == null ? measureData() : dataSizes;
        reach = Math.max(reach, Linalg.maxAbs(x));
        double span = Sizes.span(reach);
        double floor = Math.max(holdsOrigin ? 1e-2 * span : Sizes.floor(x, span), 1e-6 * Sizes.rootMeanSquare(x));
        size = Math.max(Linalg.norm(x), floor);
        double residual = 0;
        for (Gap gap : all) {
            context.count(Work.OPERATOR);
            gap.measure(x);
            residual = Math.max(residual, gap.residual());
        }
        double cost = sumSquares() / 2;
        if (residual == 0 || !Double.isFinite(residual + cost)) {
            return Assessment.of(cost, residual, 0);
        }
        double share = 0;
        for (int k = 0; k < all.size(); k++) {
            share = Math.max(share, all.get(k).share(x, floor, dataSizes[k]));
        }
        double radius = freeRadius(x);
        if (share > CLOSED && (share <= FAINT || isDisproved) && !holdsOrigin && isCutOff(x)) {
            Assessment apart =
                    Assessment.of(cost, residual, 0).infeasible(SEPARATED, isInside() && slopeShare() <= ROUNDING);
            return apart.isSettled() ? apart : disproveAnyWay(apart, x, radius);
        }
        double slack = Math.min(1e8, ACCURACY / doubt(share, radius));
        Assessment measured =
                Assessment.of(cost, residual, residual * slack).withGoal(residual * slack * GOAL / ACCURACY);
        if (measured.meetsTolerance() || holdsOrigin || share <= DOUBTFUL) {
            return measured;
        }
        return disproveAnyWay(measured, x, radius);
    }

    private Assessment disproveAnyWay(Assessment measured, DMatrixRMaj x, double radius) {
        Assessment verdict = disprove(measured, x, radius);
        if (!verdict.isSettled() && gaps.stream().anyMatch(Gap::isLevel)) {
            // Methods that only cut come to rest where the half-spaces conflict, which is as good a proof.
            gaps.forEach(Gap::relax);
            verdict = disprove(verdict, x, freeRadius(x));
        }
        return verdict;
    }

    private double doubt(double share, double radius) {
        if (share <= CLOSED) {
            return share;
        }
        // Sets that only approach each other at infinity have tiny gaps too, but no solution nearby.
        double doubt = Math.max(share, ACCURACY * radius / (1e-4 * size));
        // A small set far from the origin must be reached to a share of its own width.
        for (int k = 0; k < all.size() && doubt <= ACCURACY; k++) {
            Gap gap = all.get(k);
            double miss = Math.max(gap.length(), gap.isOfX() ? radius : 0);
            doubt = Math.max(doubt, ACCURACY * Math.min(share / CLOSED, miss / (1e-3 * gap.width())));
        }
        return doubt;
    }

    /** Tells whether any of the sets that hold x has been seen to miss the half-space of the solutions. */
    private boolean isCutOff(DMatrixRMaj x) {
        List<LinearMinimization> suspects = all.stream()
                .filter(gap -> gap.isOfX() && !isDisproved)
                .flatMap(gap -> gap.support().stream())
                .filter(set -> squares > 0 && fall(set, gradient, x) < squares)
                .toList();
        if (isDisproved || !suspects.isEmpty()) {
            measureNoise();
        }
        isDisproved |= suspects.stream().anyMatch(set -> separates(set, fall(set, gradient, x), x));
        return isDisproved;
    }

    private boolean separates(LinearMinimization set, double fall, DMatrixRMaj x) {
        return fall + hiddenFall(set, fall, x) + inexactness() < 0.9 * squares;
    }

    private boolean isInside() {
        return ofDomain.length() <= ACCURACY * size;
    }

    /** Measures the sets from the origin, which gives a scale that no start can inflate. */
    private double[] measureData() {
        scratch.zero();
        double[] sizes = new double[all.size()];
        double inUnitsOfX = 0;
        for (int k = 0; k < sizes.length; k++) {
            Gap gap = all.get(k);
            gap.measure(scratch);
            sizes[k] = gap.length();
        }
        double[] gains = new double[sizes.length];
        Linalg.gaussian(context.random(), scratch);
        for (int k = 0; k < sizes.length; k++) {
            gains[k] = all.get(k).largestImage(scratch) / Sizes.rootMeanSquare(scratch);
            inUnitsOfX = Math.max(inUnitsOfX, sizes[k] == 0 ? 0 : sizes[k] / gains[k]);
        }
        holdsOrigin = inUnitsOfX == 0;
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = holdsOrigin ? Double.POSITIVE_INFINITY : inUnitsOfX * gains[k];
        }
        return sizes;
    }

    /** Estimates how much a relative error of 1 in the gaps that are open would change each entry of the gradient. */
    private void measureNoise() {
        noise.zero();
        for (Gap gap : gaps) {
            for (int probe = 0; probe < Gap.PROBES; probe++) {
                gap.pullBackNoise(shaken);
                Gap.addProbe(shaken, noise);
            }
        }
    }

    private double sumSquares() {
        squares = 0;
        for (Gap gap : gaps) {
            squares += gap.squares();
        }
        return squares;
    }

    /** Returns a radius around x within which no solution lies, and leaves the gradient and its part along C. */
    private double freeRadius(DMatrixRMaj x) {
        if (sumSquares() == 0) {
            return 0;
        }
        context.count(Work.OPERATOR);
        Gap.pullBack(gaps, scratch, gradient);
        double force = Linalg.norm(gradient);
        // A step longer than Polyak's would overshoot the half-space, and weaken the bound.
        step = force == 0 ? 1 : Math.min(size, squares / force) / force;
        natural.write(x, step, gradient, slope);
        double length = Linalg.norm(slope);
        double margin = squares - Linalg.dot(gradient, slope) + length * length / step;
        return margin <= 0 ? 0 : margin * step / length;
    }

    private Assessment disprove(Assessment measured, DMatrixRMaj x, double radius) {
        double fall = fall(support, gradient, x);
        if (squares == 0 || !(fall < squares || radius >= FAR * size)) {
            return measured;
        }
        measureNoise();
        Assessment verdict = measured;
        if (separates(support, fall, x)) {
            verdict = measured.infeasible(SEPARATED, isInside() && fall <= ACCURACY * squares / 10);
        }
        // Rounding can cancel the whole slope of a tiny gap, which then proves nothing.
        boolean isClear = squares >= FAR / 10 * size * EPSILON * Linalg.norm(noise);
        double share = slopeShare();
        if (!verdict.isSettled() && isClear && radius >= FAR * size && share <= DOUBTFUL) {
            return measured.infeasible("The sets do not meet: the gap is positive and stationary.", share <= ROUNDING);
        }
        return verdict;
    }

    /** Returns by how much ⟨c, z⟩ can fall below ⟨c, x⟩ in a set, or infinity if that is not known. */
    private double fall(LinearMinimization set, DMatrixRMaj c, DMatrixRMaj x) {
        if (!set.minimizeLinear(c, scratch)) {
            return Double.POSITIVE_INFINITY;
        }
        Linalg.combine(1, x, -1, scratch, scratch);
        return Linalg.dot(c, scratch) + 1e-12 * Sizes.along(c, scratch);
    }

    /** Estimates what the rounding of the gradient may hide of its fall. */
    private double hiddenFall(LinearMinimization set, double fall, DMatrixRMaj x) {
        double sum = 0;
        for (int side = 1; side >= -1; side -= 2) {
            Linalg.combine(1, gradient, side * 100 * EPSILON, noise, shaken);
            sum += Math.abs(fall(set, shaken, x) - fall);
        }
        return sum;
    }

    /** Bounds what inexact projections and rounding may have added to the squares. */
    private double inexactness() {
        double sum = 0;
        for (Gap gap : gaps) {
            sum += 4 * (gap.error() + 1e-14 * gap.imageLength()) * gap.length();
        }
        return sum;
    }

    /** Compares entry by entry, so that a large column cannot excuse a small one. */
    private double slopeShare() {
        // A projection adds rounding of its own, and carries that of one entry into others.
        double ofProjection = (size + Math.min(natural.error() / 1e-14, 1e3 * size)) / 10 + step * Linalg.norm(noise);
        boolean exact = ofDomain.isBox();
        double largest = 0;
        for (int i = 0; i < slope.getNumElements(); i++) {
            double entry = Math.abs(slope.data[i]);
            boolean isHeld = !exact && slope.data[i] != step * gradient.data[i];
            double terms = step * noise.data[i] + (isHeld ? ofProjection : 0);
            largest = Math.max(largest, entry == 0 ? 0 : entry / terms);
        }
        return largest;
    }
}
