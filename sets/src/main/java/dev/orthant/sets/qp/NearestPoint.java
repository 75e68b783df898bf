package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Projector;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Projects on a convex hull by Wolfe's method: the point that lies farthest beyond the supporting plane joins a corral, which
 * then sheds what it no longer needs. A projection starts from the corral of the one before.
 */
public final class NearestPoint implements Projector {
    /** How often a point may join while the distance shows no fall. This is what ends the search in rounding. */
    private static final int TRIES = 3;

    private final DMatrixRMaj points;
    private final int exponent;
    private final RunContext context;
    private final Corral corral;
    private final double[] y;
    private final double[] previous;
    private final int[] tries;
    private final boolean[] isMember;
    private boolean isWarm;
    /** The largest ⟨y − x, p − x⟩ over the points p. */
    private double excess;
    /** How far x might yet move towards a point, rounding included. */
    private double doubt;

    private double error;

    /** Takes the points one a row, divided by 2 to this power so that no square overflows. */
    public NearestPoint(DMatrixRMaj points, int exponent, RunContext context) {
        this.points = points;
        this.exponent = exponent;
        this.context = context;
        this.corral = new Corral(points);
        this.y = new double[points.numCols];
        this.previous = new double[y.length];
        this.tries = new int[points.numRows];
        this.isMember = new boolean[points.numRows];
    }

    @Override
    public void project(DMatrixRMaj point, DMatrixRMaj out) {
        project(point, 0, out);
    }

    @Override
    public void project(DMatrixRMaj point, double xi, DMatrixRMaj out) {
        double size = Linalg.maxAbs(point);
        error = 0;
        if (!Double.isFinite(size)) {
            out.fill(Double.NaN);
            return;
        }
        // Beyond 2²⁰⁰ times the hull's size, only the direction counts.
        int shift = Math.max(exponent, Math.getExponent(size) - 200);
        Arrays.setAll(y, j -> Math.scalb(point.data[j], -shift));
        boolean isExact = search(Math.scalb(xi, -shift - exponent));
        double rounding = 4 * Rows.EPSILON * anchorTerms();
        boolean isInside = isExact && Linalg.norm(corral.rest) <= rounding;
        for (int j = 0; j < y.length; j++) {
            out.data[j] = isInside ? point.data[j] : Math.scalb(corral.x[j], exponent);
        }
        error = Math.scalb(
                isInside ? Linalg.norm(corral.rest) : rounding + (isExact ? doubt : Math.sqrt(excess)), exponent);
    }

    @Override
    public double error() {
        return error;
    }

    /** Returns false if it stopped short. */
    private boolean search(double xi) {
        if (!isWarm || corral.isWorn()) {
            corral.startAt(nearestVertex());
            isWarm = true;
        }
        Arrays.fill(tries, 0);
        for (long round = 0, limit = 1000 + 50L * (tries.length + y.length); ; round++) {
            context.checkpoint();
            System.arraycopy(corral.x, 0, previous, 0, y.length);
            corral.descend(y);
            if (hasComeNearer()) {
                Arrays.fill(tries, 0);
            }
            int best = farthestBeyond();
            if (best < 0 || Linalg.norm(corral.rest) <= Rows.EPSILON * anchorTerms()) {
                return true;
            }
            if (excess <= xi / 2 || round >= limit) {
                return false;
            }
            tries[best] += corral.add(best) ? 1 : TRIES;
        }
    }

    private boolean hasComeNearer() {
        double fall = 0;
        double terms = 0;
        for (int j = 0; j < y.length; j++) {
            double sum = (y[j] - corral.x[j]) + (y[j] - previous[j]);
            fall += (corral.x[j] - previous[j]) * sum;
            terms += (Math.abs(corral.x[j]) + Math.abs(previous[j])) * Math.abs(sum);
        }
        return fall > 1e-13 * terms + 1e-13 * anchorTerms() * Linalg.norm(corral.rest) && Linalg.norm(corral.rest) > 0;
    }

    private int farthestBeyond() {
        Arrays.fill(isMember, false);
        for (int k = 0; k < corral.size(); k++) {
            isMember[corral.member(k)] = true;
        }
        double[] rest = corral.rest.data;
        double reach = Linalg.norm(corral.rest);
        double exactBlur = 1e-14 * anchorTerms() + 1e-27 * reach;
        int best = -1;
        double farthest = 0;
        excess = 0;
        doubt = 0;
        for (int i = 0; i < tries.length; i++) {
            double beyond = 0;
            double squares = 0;
            for (int j = 0; !isMember[i] && j < y.length; j++) {
                double edge = corral.edge(i, j);
                beyond += edge * rest[j];
                squares += edge * edge;
            }
            if (squares > 0) {
                double length = Math.sqrt(squares);
                double blur = Rows.EPSILON * reach;
                if (exactBlur < blur && Math.abs(beyond) < 100 * blur * length) {
                    beyond = corral.lean(i, y);
                    blur = exactBlur;
                }
                excess = Math.max(excess, beyond);
                doubt = Math.max(doubt, Math.min(length, beyond / length + 4 * blur));
                if (beyond > farthest && beyond > blur * length && tries[i] < TRIES) {
                    best = i;
                    farthest = beyond;
                }
            }
        }
        // The edges of a face are rounded, which tilts it, and a tilt moves x in proportion to the distance.
        doubt += corral.size() > 1 ? Math.min(Rows.EPSILON * reach, 2 * Math.sqrt(y.length)) : 0;
        return best;
    }

    /** Returns the size of the terms from which x is summed. */
    private double anchorTerms() {
        double squares = 0;
        for (int j = 0; j < y.length; j++) {
            double term = Math.abs(corral.x[j]) + Math.abs(points.unsafe_get(corral.anchor(), j));
            squares += term * term;
        }
        return Math.sqrt(squares);
    }

    private int nearestVertex() {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tries.length; i++) {
            double squares = 0;
            for (int j = 0; j < y.length; j++) {
                double difference = points.unsafe_get(i, j) - y[j];
                squares += difference * difference;
            }
            if (squares < least) {
                nearest = i;
                least = squares;
            }
        }
        return nearest;
    }
}
