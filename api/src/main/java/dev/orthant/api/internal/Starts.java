package dev.orthant.api.internal;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.set.Projector;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;

/** Starting points in a convex set, for a function that is defined on only a part of it. */
public final class Starts {
    private static final int ATTEMPTS = 40;

    private Starts() {}

    /** Returns a random member, at which the function is defined if a few attempts can find one. */
    public static DMatrixRMaj find(ConvexSet set, Shape shape, RunContext context, Predicate<DMatrixRMaj> isDefined) {
        Projector projector = set.open(shape, context);
        DMatrixRMaj mean = shape.zeros();
        DMatrixRMaj x = shape.zeros();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Linalg.gaussian(context.random(), x);
            if (attempt % 2 == 1) {
                intoUsualDomains(x, attempt / 2);
            }
            projector.project(x, x);
            if (isDefined.test(x)) {
                return x;
            }
            // Projections land on the boundary, where logarithms fail; their mean lies inside.
            Linalg.combine(attempt / (attempt + 1.0), mean, 1 / (attempt + 1.0), x, mean);
            if (attempt > 0 && isDefined.test(mean)) {
                break;
            }
        }
        return mean;
    }

    /** Returns x, projected in place if the function is not defined there. */
    public static DMatrixRMaj admit(DMatrixRMaj x, ConvexSet set, Predicate<DMatrixRMaj> isDefined) {
        try {
            if (!isDefined.test(x)) {
                DMatrixRMaj member = x.createLike();
                set.project(x, member);
                x.setTo(member);
            }
        } catch (EmptySetException empty) {
            // The run will meet it again, and report it.
        }
        return x;
    }

    /** Roots and logarithms want positive entries, often small or large ones, and random points seldom have them. */
    public static void intoUsualDomains(DMatrixRMaj x, int round) {
        double size = Math.pow(4, round % 2 == 0 ? round / 2 : -(round + 1) / 2);
        for (int i = 0; i < x.getNumElements(); i++) {
            x.data[i] = size * Math.abs(x.data[i]);
        }
    }
}
