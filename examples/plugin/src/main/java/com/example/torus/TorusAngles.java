package com.example.torus;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.RetractionProvider;
import org.ejml.data.DMatrixRMaj;

/** Steps on a {@link RingTorus} by turning its two angles at steady rates. */
public final class TorusAngles implements RetractionProvider, Retraction {
    @Override
    public Declaration declaration() {
        return Declaration.builder("torus-angles", "Turns the two angles of a ring torus")
                .build();
    }

    @Override
    public Retraction create(Options options) {
        return this;
    }

    @Override
    public boolean supports(Manifold manifold) {
        return manifold instanceof RingTorus;
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        RingTorus torus = (RingTorus) at.manifold();
        double around = torus.around(at.point());
        double across = torus.across(at.point());
        double east = v.get(1) * Math.cos(around) - v.get(0) * Math.sin(around);
        double outward = v.get(0) * Math.cos(around) + v.get(1) * Math.sin(around);
        double over = v.get(2) * Math.cos(across) - outward * Math.sin(across);
        double radius = torus.ring() + torus.tube() * Math.cos(across);
        torus.place(around + t * east / radius, across + t * over / torus.tube(), out);
    }
}
