package dev.orthant.manifolds;

import dev.orthant.api.manifold.Border;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** One factor's tangent space, with the buffers that carry its slice out of a product's packed columns and back. */
final class FactorSpace {
    private final Manifold manifold;
    private final int offset;
    private final DMatrixRMaj point;
    private final DMatrixRMaj input;
    private final DMatrixRMaj output;
    private @Nullable DMatrixRMaj gradient;
    private TangentSpace space;

    FactorSpace(Manifold manifold, int offset, DMatrixRMaj packedPoint) {
        this.manifold = manifold;
        this.offset = offset;
        this.point = manifold.shape().zeros();
        this.input = point.createLike();
        this.output = point.createLike();
        this.space = manifold.at(load(packedPoint, point));
    }

    TangentSpace space() {
        return space;
    }

    void moveTo(DMatrixRMaj x) {
        if (!space.moveTo(load(x, point))) {
            space = manifold.at(point);
        }
    }

    double inner(DMatrixRMaj u, DMatrixRMaj v) {
        return space.inner(load(u, input), load(v, output));
    }

    void project(DMatrixRMaj v, DMatrixRMaj out) {
        space.project(load(v, output), output);
        store(out);
    }

    void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
        space.gradient(load(euclideanGradient, input), output);
        store(out);
    }

    void transport(FactorSpace from, DMatrixRMaj v, DMatrixRMaj out) {
        space.transport(from.space, load(v, output), output);
        store(out);
    }

    /** Prepares a conversion that is good until the next one is prepared. */
    TangentSpace.Hessian hessian(DMatrixRMaj euclideanGradient) {
        if (gradient == null) {
            gradient = point.createLike();
        }
        return space.hessian(load(euclideanGradient, gradient));
    }

    void convert(TangentSpace.Hessian hessian, DMatrixRMaj u, DMatrixRMaj euclideanProduct, DMatrixRMaj out) {
        hessian.convert(load(u, input), load(euclideanProduct, output), output);
        store(out);
    }

    void inward(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
        output.zero();
        manifold.as(Border.class).ifPresent(border -> border.inward(space, load(euclideanGradient, input), output));
        store(out);
    }

    void retract(Retraction retraction, DMatrixRMaj v, double t, DMatrixRMaj out) {
        retraction.retract(space, load(v, input), t, output);
        store(out);
    }

    void exp(Exponential exponential, DMatrixRMaj v, double t, DMatrixRMaj out) {
        exponential.exp(space, load(v, input), t, output);
        store(out);
    }

    double log(Geodesics geodesics, DMatrixRMaj y, DMatrixRMaj out) {
        double distance = geodesics.log(space, load(y, input), output);
        store(out);
        return distance;
    }

    private DMatrixRMaj load(DMatrixRMaj packed, DMatrixRMaj buffer) {
        System.arraycopy(packed.data, offset, buffer.data, 0, buffer.getNumElements());
        return buffer;
    }

    private void store(DMatrixRMaj packed) {
        System.arraycopy(output.data, 0, packed.data, offset, output.getNumElements());
    }
}
