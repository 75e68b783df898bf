package dev.orthant.api.feasibility;

import dev.orthant.api.Shape;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The sizes of the terms that make up each entry of each Aᵢx, which is what a gap and its rounding are held against. */
final class GapScales {
    private static final int PROBES = 3;

    private final List<Gap> gaps;
    private final RunContext context;
    private final List<DMatrixRMaj> scales = new ArrayList<>();
    private final List<DMatrixRMaj> images = new ArrayList<>();
    private final DMatrixRMaj nudge;

    GapScales(List<Gap> gaps, Shape shape, RunContext context) {
        this.gaps = gaps;
        this.context = context;
        this.nudge = shape.zeros();
        for (Gap gap : gaps) {
            scales.add(gap.image.createLike());
            images.add(gap.image.createLike());
        }
    }

    /** Estimates |A| |x| + |P(Ax)| by random products, since A may show no entries. */
    void measure(DMatrixRMaj x, double floor) {
        for (int k = 0; k < gaps.size(); k++) {
            Gap gap = gaps.get(k);
            DMatrixRMaj scale = scales.get(k);
            Linalg.combine(1, gap.image, -1, gap.vector, scale);
            CommonOps_DDRM.abs(scale);
            for (int probe = 0; probe < PROBES; probe++) {
                Sizes.nudge(x, floor, context.random(), nudge);
                context.count(Work.OPERATOR);
                gap.requirement.apply(nudge, images.get(k));
                addMagnitudes(1.0 / PROBES, images.get(k), scale);
            }
        }
    }

    /**
     * Returns the largest entry of a gap as a share of its scale. Terms beyond the size of the data come from a far start,
     * and count only for their rounding.
     */
    double largestShare(double[] dataSizes) {
        double largest = 0;
        for (int k = 0; k < gaps.size(); k++) {
            Gap gap = gaps.get(k);
            double[] scale = scales.get(k).data;
            for (int i = 0; i < scale.length; i++) {
                double miss = Math.abs(gap.vector.data[i]);
                double against = Math.min(scale[i], Math.max(dataSizes[k], 1e-6 * scale[i]));
                largest = Math.max(largest, miss == 0 ? 0 : miss / against);
            }
            largest = Math.max(largest, gap.error() == 0 ? 0 : gap.error() / Linalg.norm(scales.get(k)));
        }
        return largest;
    }

    /** Writes how much a relative error of 1 in the gaps that are open would change each entry of Σ Aᵢᵀ gapᵢ. */
    void pullBackNoise(int count, DMatrixRMaj out) {
        out.zero();
        for (int k = 0; k < count; k++) {
            Gap gap = gaps.get(k);
            DMatrixRMaj noise = images.get(k);
            boolean isSpread = !gap.isBox() && Linalg.maxAbs(gap.vector) > 0;
            double inexact = Math.min(gap.error() / 1e-14, 1e3 * Linalg.norm(scales.get(k)));
            for (int probe = 0; probe < PROBES; probe++) {
                for (int i = 0; i < noise.getNumElements(); i++) {
                    double miss = Math.abs(gap.vector.data[i]);
                    double size = miss == 0 && !isSpread ? 0 : scales.get(k).data[i] + miss + inexact;
                    noise.data[i] = size * context.random().nextGaussian();
                }
                context.count(Work.OPERATOR);
                gap.requirement.adjoint(noise, nudge);
                addMagnitudes(1.0 / PROBES, nudge, out);
            }
        }
    }

    private static void addMagnitudes(double weight, DMatrixRMaj v, DMatrixRMaj sum) {
        for (int i = 0; i < sum.getNumElements(); i++) {
            sum.data[i] += weight * Math.abs(v.data[i]);
        }
    }
}
