package com.example.torus;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.testkit.RetractionContract;
import java.util.List;

class TorusAnglesTest extends RetractionContract {
    @Override
    protected Retraction retraction() {
        return new TorusAngles();
    }

    @Override
    protected List<Manifold> manifolds() {
        return List.of(new RingTorus(2, 1), new RingTorus(5, 0.5));
    }
}
