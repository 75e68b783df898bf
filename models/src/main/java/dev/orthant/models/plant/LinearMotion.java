package dev.orthant.models.plant;

import dev.orthant.api.linalg.Linalg;
import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Ẋ = AX + BU and Y = CX + DU, stepped exactly: X gains (∫ exp(As) ds) Ẋ over each step. */
public final class LinearMotion implements Motion {
    private static final int TAYLOR_TERMS = 14;
    private static final int MOST_REMEMBERED = 64;

    private final Matrices system;
    private final Map<Double, DMatrixRMaj> integrals = new HashMap<>();
    private final DMatrixRMaj rate;

    /** The four matrices, whose shapes agree. */
    public record Matrices(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {}

    public LinearMotion(Matrices system) {
        this.system = system;
        this.rate = new DMatrixRMaj(system.a.numRows, 1);
    }

    @Override
    public void flow(DMatrixRMaj state, DMatrixRMaj input, double time, double duration) {
        if (integrals.size() > MOST_REMEMBERED) {
            integrals.clear();
        }
        rate(state, input, time, rate);
        Linalg.multiply(1, integrals.computeIfAbsent(duration, this::integral), rate, 1, state);
    }

    @Override
    public void rate(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out) {
        Linalg.multiply(system.a, state, out);
        Linalg.multiply(1, system.b, input, 1, out);
    }

    @Override
    public void output(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out) {
        Linalg.multiply(system.c, state, out);
        Linalg.multiply(1, system.d, input, 1, out);
    }

    /** Sums the series over a short step and doubles that: Φ(2h) = 2Φ + Φ(AΦ), and likewise E = exp(Ah) − I. */
    private DMatrixRMaj integral(double duration) {
        DMatrixRMaj a = system.a;
        int doublings = Math.max(0, Math.getExponent(Linalg.norm(a) * duration) + 3);
        double step = Math.scalb(duration, -doublings);
        DMatrixRMaj identity = CommonOps_DDRM.identity(a.numRows);
        DMatrixRMaj integral = identity.copy();
        DMatrixRMaj product = a.createLike();
        for (int k = TAYLOR_TERMS; k >= 2; k--) {
            Linalg.multiply(a, integral, product);
            Linalg.combine(1, identity, step / k, product, integral);
        }
        Linalg.scale(step, integral, integral);
        DMatrixRMaj growth = a.createLike();
        Linalg.multiply(a, integral, growth);
        for (int k = 0; k < doublings; k++) {
            Linalg.multiply(growth, integral, product);
            Linalg.combine(2, integral, 1, product, integral);
            Linalg.multiply(growth, growth, product);
            Linalg.combine(2, growth, 1, product, growth);
        }
        return integral;
    }
}
