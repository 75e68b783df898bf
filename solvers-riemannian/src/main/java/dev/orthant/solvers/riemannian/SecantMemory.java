package dev.orthant.solvers.riemannian;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.solvers.riemannian.search.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The last few steps s and gradient changes y, from which the two-loop recursion builds a quasi-Newton direction. */
final class SecantMemory {
    private final int capacity;
    /** The pairs in use, oldest first, followed by spare ones. */
    private final List<Pair> pairs = new ArrayList<>();

    private final DMatrixRMaj scratch;
    private int size;
    private double scaling = 1;

    private static final class Pair {
        final DMatrixRMaj s;
        final DMatrixRMaj y;
        double sy;
        double weight;

        Pair(DMatrixRMaj like) {
            s = like.createLike();
            y = like.createLike();
        }
    }

    SecantMemory(int capacity, Iterate at) {
        this.capacity = capacity;
        this.scratch = at.newVector();
        for (int i = 0; i <= capacity; i++) {
            pairs.add(new Pair(scratch));
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
        scaling = 1;
    }

    /** Writes minus the model's inverse Hessian times the gradient. */
    void direction(Iterate at, DMatrixRMaj out) {
        TangentSpace space = at.space();
        Linalg.scale(-1, at.gradient(), scratch);
        for (int i = size - 1; i >= 0; i--) {
            Pair pair = pairs.get(i);
            pair.weight = space.inner(pair.s, scratch) / pair.sy;
            Linalg.combine(1, scratch, -pair.weight, pair.y, scratch);
        }
        at.precondition(scratch, out);
        Linalg.scale(scaling, out, out);
        for (int i = 0; i < size; i++) {
            Pair pair = pairs.get(i);
            Linalg.combine(1, out, pair.weight - space.inner(pair.y, out) / pair.sy, pair.s, out);
        }
    }

    /** Follows the line to the point just accepted, and adds the step that led there. */
    void remember(Line line, DMatrixRMaj direction) {
        for (int i = 0; i < size; i++) {
            line.carry(pairs.get(i).s, pairs.get(i).s);
            line.carry(pairs.get(i).y, pairs.get(i).y);
        }
        Iterate here = line.here();
        Pair pair = pairs.get(size);
        line.carry(direction, pair.s);
        Linalg.scale(line.step(), pair.s, pair.s);
        line.carry(line.trial().gradient(), pair.y);
        Linalg.combine(1, here.gradient(), -1, pair.y, pair.y);
        pair.sy = here.space().inner(pair.s, pair.y);
        if (!(pair.sy > 1e-15 * here.space().norm(pair.s) * here.space().norm(pair.y))) {
            // Old pairs would go on proposing the same short steps through a region that is not convex.
            clear();
            return;
        }
        here.precondition(pair.y, scratch);
        scaling = pair.sy / here.space().inner(pair.y, scratch);
        if (size < capacity) {
            size++;
        } else {
            Collections.rotate(pairs, -1);
        }
    }
}
