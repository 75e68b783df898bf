package dev.orthant.manifolds;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.TangentSpace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;

/** The capabilities that a product inherits from its factors. */
final class ProductCapabilities {
    private ProductCapabilities() {}

    static List<Object> of(Map<String, Manifold> factors, Shape shape) {
        List<Exponential> exponentials = new ArrayList<>();
        List<Geodesics> geodesics = new ArrayList<>();
        Map<String, Quotient> quotients = new LinkedHashMap<>();
        for (Map.Entry<String, Manifold> entry : factors.entrySet()) {
            Manifold factor = entry.getValue();
            factor.as(Exponential.class).ifPresent(exponentials::add);
            factor.as(Geodesics.class).ifPresent(geodesics::add);
            factor.as(Quotient.class).ifPresent(quotient -> quotients.put(entry.getKey(), quotient));
        }
        List<Object> capabilities = new ArrayList<>();
        if (geodesics.size() == factors.size()) {
            capabilities.add(new Joining(geodesics));
        } else if (exponentials.size() == factors.size()) {
            capabilities.add(new Following(exponentials));
        }
        if (!quotients.isEmpty()) {
            capabilities.add(new Aligning(shape, quotients));
        }
        if (factors.values().stream()
                .allMatch(factor -> factor.as(FlatSpace.class).isPresent())) {
            capabilities.add(new FlatSpace() {});
        }
        return List.copyOf(capabilities);
    }

    private static void follow(
            List<? extends Exponential> factors, TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        List<FactorSpace> spaces = ProductSpace.factorsOf(at);
        for (int i = 0; i < factors.size(); i++) {
            spaces.get(i).exp(factors.get(i), v, t, out);
        }
    }

    private record Following(List<Exponential> factors) implements Exponential {
        @Override
        public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
            follow(factors, at, v, t, out);
        }
    }

    private record Joining(List<Geodesics> factors) implements Geodesics {
        @Override
        public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
            follow(factors, at, v, t, out);
        }

        @Override
        public double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
            List<FactorSpace> spaces = ProductSpace.factorsOf(at);
            double distance = 0;
            for (int i = 0; i < factors.size(); i++) {
                distance = Math.hypot(distance, spaces.get(i).log(factors.get(i), y, out));
            }
            return distance;
        }

        /** A plane across two factors is flat, so the curvature of a true product is constant only if it is 0. */
        @Override
        public OptionalDouble curvature() {
            if (factors.size() == 1) {
                return factors.get(0).curvature();
            }
            for (Geodesics factor : factors) {
                if (factor.curvature().orElse(Double.NaN) != 0) {
                    return OptionalDouble.empty();
                }
            }
            return OptionalDouble.of(0);
        }
    }

    private record Aligning(Shape shape, Map<String, Quotient> factors) implements Quotient {
        @Override
        public void align(DMatrixRMaj x, DMatrixRMaj y, DMatrixRMaj out) {
            Points.copy(y, out);
            for (Map.Entry<String, Quotient> factor : factors.entrySet()) {
                String name = factor.getKey();
                DMatrixRMaj aligned = shape.part(name).zeros();
                factor.getValue().align(shape.extract(name, x), shape.extract(name, y), aligned);
                System.arraycopy(aligned.data, 0, out.data, shape.offset(name), aligned.data.length);
            }
        }
    }
}
