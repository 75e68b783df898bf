package com.example.torus;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Registry;
import dev.orthant.testkit.ManifoldContract;
import org.ejml.data.DMatrixRMaj;

class RingTorusTest extends ManifoldContract {
    @Override
    protected Manifold manifold() {
        return Registry.load().provider(Kind.MANIFOLD, "ring-torus").create(Options.none());
    }

    @Override
    protected double defect(DMatrixRMaj x) {
        return Math.abs(Math.hypot(Math.hypot(x.get(0), x.get(1)) - 2, x.get(2)) - 1);
    }
}
