package dev.orthant.solvers.projection.split;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The images Aᵢx of one point, and the gaps rᵢ = Aᵢx − Pᵢ(Aᵢx). Each product is counted as one operator. */
public final class Gaps implements Misfit {
    private final List<Requirement> requirements;
    private final RunContext context;
    private final Target[] targets;
    private final DMatrixRMaj[] images;
    private final DMatrixRMaj[] gaps;
    private final DMatrixRMaj term;
    /** Whether term already holds the gradient. */
    private boolean isPulled;

    private double cost;
    private double residual;

    /** With {@code cuts}, half-spaces stand in for level sets. */
    public Gaps(SplitFeasibility problem, boolean cuts, RunContext context) {
        this.requirements = problem.requirements();
        this.context = context;
        this.term = problem.shape().zeros();
        this.images = newImages();
        this.gaps = newImages();
        this.targets = new Target[images.length];
        Arrays.setAll(targets, k -> Target.of(requirements.get(k).set(), Shape.of(images[k]), cuts, context));
    }

    /** Returns a zero matrix for each image. */
    public DMatrixRMaj[] newImages() {
        return requirements.stream()
                .map(requirement -> requirement.imageShape(Shape.of(term)).zeros())
                .toArray(DMatrixRMaj[]::new);
    }

    /** Writes each Aᵢv. */
    public void apply(DMatrixRMaj v, DMatrixRMaj[] out) {
        for (int k = 0; k < out.length; k++) {
            context.count(Work.OPERATOR);
            requirements.get(k).apply(v, out[k]);
        }
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        isPulled = images.length == 1 && requirements.get(0).applyWithGradient(x, images[0], term);
        if (isPulled) {
            context.count(Work.OPERATOR);
        } else {
            apply(x, images);
        }
        return measure();
    }

    /** Measures the point whose images are base + t · slant, without a product. */
    public void moveTo(DMatrixRMaj[] base, double t, DMatrixRMaj[] slant) {
        context.checkpoint();
        isPulled = false;
        for (int k = 0; k < images.length; k++) {
            Linalg.combine(1, base[k], t, slant[k], images[k]);
        }
        measure();
    }

    /** Exchanges the buffers of the images with the caller's, who so keeps the images without a copy. */
    public void swapImages(DMatrixRMaj[] others) {
        for (int k = 0; k < images.length; k++) {
            DMatrixRMaj image = images[k];
            images[k] = others[k];
            others[k] = image;
        }
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double residual() {
        return residual;
    }

    /** Returns the cost's derivative along the direction that has these images. */
    public double slope(DMatrixRMaj[] slant) {
        double sum = 0;
        for (int k = 0; k < gaps.length; k++) {
            sum += Linalg.dot(gaps[k], slant[k]);
        }
        return sum;
    }

    @Override
    public void gradient(DMatrixRMaj out) {
        if (isPulled) {
            context.count(Work.OPERATOR);
            out.setTo(term);
            return;
        }
        for (int k = 0; k < gaps.length; k++) {
            context.count(Work.OPERATOR);
            requirements.get(k).adjoint(gaps[k], k == 0 ? out : term);
            if (k > 0) {
                Linalg.combine(1, out, 1, term, out);
            }
        }
    }

    private boolean measure() {
        cost = 0;
        residual = 0;
        for (int k = 0; k < gaps.length; k++) {
            if (!targets[k].moveTo(images[k])) {
                cost = Double.NaN;
                return false;
            }
            targets[k].project(images[k], gaps[k]);
            Linalg.combine(1, images[k], -1, gaps[k], gaps[k]);
            double distance = Linalg.norm(gaps[k]);
            cost += distance * distance / 2;
            residual = Math.max(residual, targets[k].residual(distance));
        }
        return Double.isFinite(cost);
    }
}
