package dev.orthant.models.separation;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** Judges a point as the middle of a nearest pair. The residual is a share of the pair's width, and 1 where there is none. */
public final class SeparationJudge implements Judge {
    private static final double ANGLE = 3e-8;
    private static final double PARALLEL = 1e-11;
    private static final double ROUNDING = 4e-15;

    /** A gap below this share of x counts as none, if the run can neither close it nor prove it. */
    private static final double TOUCHING = 1e-11;

    private final NearestPair pair;
    private final DMatrixRMaj gradient;
    private double span;

    public SeparationJudge(ConvexSet first, ConvexSet second, Shape shape, RunContext context) {
        this.gradient = shape.zeros();
        this.pair = new NearestPair(first, second, shape.zeros(), context);
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        pair.moveTo(x);
        pair.gradient(gradient);
        double width = pair.width();
        double imbalance = Linalg.norm(gradient);
        double reach = Math.max(Linalg.norm(x), width);
        span = Math.max(span, Math.min(1, reach));
        Assessment open = Assessment.of(Double.NaN, 1, 0);
        if (width + imbalance + pair.error() <= rounding(reach)) {
            return open.infeasible(
                    "The sets meet, so no hyperplane separates them strictly; x is a common point.", true);
        }
        double angle = imbalance / width;
        double noise = Math.min(1e-3, (ROUNDING * reach + Math.min(2 * pair.error(), 1e-7 * width)) / width);
        if (angle <= ANGLE + noise && pair.error() <= 1e-7 * width + 10 * ROUNDING * reach) {
            Supports supports = new Supports(pair, reach);
            double allowedLoss = Math.min(1e-4, 1e-7 + ROUNDING * reach / width);
            if (supports.tilt <= PARALLEL && supports.loss <= allowedLoss) {
                double tolerance = Math.max(ANGLE + noise, allowedLoss);
                boolean isSharp = angle <= ANGLE / 1000 + noise;
                return Assessment.of(Double.NaN, Math.max(angle, supports.loss), tolerance)
                        .withGoal(isSharp ? tolerance : 0);
            }
            open = Assessment.of(Double.NaN, share(Math.max(supports.tilt, supports.loss)), 0);
        } else {
            open = Assessment.of(Double.NaN, share((imbalance + pair.error()) / width * (reach / width)), 0);
        }
        return width + imbalance + pair.error() <= Math.max(TOUCHING * reach, ROUNDING * span)
                ? open.infeasible("The sets touch as far as rounding shows; x is a common point.", false)
                : open;
    }

    /** Near 0 a point no longer shows the size of the data, at which projections round. */
    private double rounding(double reach) {
        return reach > 0 && reach < ROUNDING
                ? Math.max(10 * ROUNDING * reach, ROUNDING * pair.extent())
                : 10 * ROUNDING * reach;
    }

    /** What has not been proven is never 0. */
    private static double share(double error) {
        return error < 1 ? Math.max(error, ROUNDING) : 1;
    }

    @Override
    public boolean mayDisprove() {
        return true;
    }

    /** Describes the hyperplane through x, if the sets are shown to keep a margin from it. */
    public Map<String, Object> details(DMatrixRMaj x) {
        pair.moveTo(x);
        double width = pair.width();
        double reach = Math.max(Linalg.norm(x), width);
        Supports supports = width > rounding(reach) ? new Supports(pair, reach) : null;
        Map<String, Object> details = new LinkedHashMap<>();
        if (supports != null && supports.loss <= 1e-3) {
            details.put("normal", supports.normal);
            details.put(
                    "offset",
                    (Linalg.dot(supports.normal, pair.inFirst) + Linalg.dot(supports.normal, pair.inSecond)) / 2);
            details.put("distance", width);
        } else {
            details.put("distance", 0.0);
            details.put("distance-at-most", width);
        }
        details.put("in-first", pair.inFirst.copy());
        details.put("in-second", pair.inSecond.copy());
        return details;
    }
}
