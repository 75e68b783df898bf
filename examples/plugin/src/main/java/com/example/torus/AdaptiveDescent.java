package com.example.torus;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.*;
import dev.orthant.api.plugin.*;
import dev.orthant.api.problem.*;
import dev.orthant.api.solver.*;
import org.ejml.data.DMatrixRMaj;

/** Malitsky and Mishchenko's gradient descent (2020), whose step follows the curvature that it meets. */
public final class AdaptiveDescent implements SolverProvider, Solver {
    @Override
    public Declaration declaration() {
        return Declaration.builder("adaptive-descent", "Needs no line search").build();
    }

    @Override
    public Solver create(Options options) {
        return this;
    }

    @Override
    public Fit fit(Problem problem) {
        return problem.as(Minimization.class).isPresent() ? Fit.yes() : Fit.no("it needs a cost on a manifold");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Iterate here = problem.as(Minimization.class).orElseThrow().iterateAt(start, context);
        return new Iteration() {
            private final Iterate last = here.copy();
            private final DMatrixRMaj change = here.newVector();
            private double step = 1e-9 / here.gradientNorm();
            private double growth = 1e18;

            @Override
            public boolean step() {
                double slope = here.gradientNorm();
                if (!(step * slope > 0)) {
                    return false;
                }
                last.moveTo(here.point());
                change.setTo(here.gradient());
                here.moveAlong(last, last.space().manifold().retraction(), change, -step);
                here.space().transport(last.space(), change, change);
                Linalg.combine(1, here.gradient(), -1, change, change);
                growth = Math.min(
                        Math.sqrt(1 + growth), slope / (2 * here.space().norm(change)));
                step *= growth;
                return true;
            }

            @Override
            public DMatrixRMaj point() {
                return here.point();
            }
        };
    }
}
