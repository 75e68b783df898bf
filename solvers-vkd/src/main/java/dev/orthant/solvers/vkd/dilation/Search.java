package dev.orthant.solvers.vkd.dilation;

import java.util.Optional;

/** Chooses how far to go along a ray. It serves one run, and may remember its past. */
public interface Search {
    /** The distance to go, the first one that the next search should try, and how far back its ray should begin. */
    record Step(double length, double next, double retreat) {
        Step(double length, double next) {
            this(length, next, 0);
        }
    }

    /** Returns a step at whose end the slope is finite, or nothing if it finds none. */
    Optional<Step> along(Ray ray, double first);
}
