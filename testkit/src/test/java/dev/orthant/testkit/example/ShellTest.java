package dev.orthant.testkit.example;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Registry;
import dev.orthant.testkit.ManifoldContract;
import org.ejml.data.DMatrixRMaj;

class ShellTest extends ManifoldContract {
    @Override
    protected Manifold manifold() {
        Options options = Options.builder()
                .set(ShellProvider.RADIUS, 2.0)
                .shapeHint(Shape.of(3, 1))
                .build();
        return Registry.load().provider(Kind.MANIFOLD, "shell").create(options);
    }

    @Override
    protected double defect(DMatrixRMaj x) {
        return Math.abs(Linalg.norm(x) - 2);
    }
}
