package dev.orthant.models.plant;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** Any equations of motion, integrated by the Dormand-Prince method of order 8. */
public final class IntegratedMotion implements Motion {
    private static final double ACCURACY = 1e-12;
    private static final int MOST_EVALUATIONS = 2_000_000;

    private final Equation dynamics;
    private final Equation sensor;

    /** Writes a function of the state, the input and the time. */
    public interface Equation {
        void apply(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out);
    }

    public IntegratedMotion(Equation dynamics, Equation sensor) {
        this.dynamics = dynamics;
        this.sensor = sensor;
    }

    @Override
    public void flow(DMatrixRMaj state, DMatrixRMaj input, double time, double duration) {
        // The integrator's own time runs from 0 to 1, so that its thresholds suit any unit and any late hour.
        var equation = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return state.numRows;
            }

            @Override
            public double[] computeDerivatives(double share, double[] x) {
                DMatrixRMaj rate = state.createLike();
                rate(DMatrixRMaj.wrap(x.length, 1, x), input, time + share * duration, rate);
                Linalg.scale(duration, rate, rate);
                return rate.data;
            }
        };
        double size = Linalg.maxAbs(state);
        if (size == 0) {
            size = Math.max(
                    Linalg.maxAbs(Linalg.vector(equation.computeDerivatives(0, state.data))),
                    Linalg.maxAbs(Linalg.vector(equation.computeDerivatives(0.7, state.data))));
        }
        var integrator = new DormandPrince853Integrator(1e-15, 1, ACCURACY * size / 10 + 1e-150, ACCURACY);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        try {
            double[] end = integrator
                    .integrate(equation, new ODEState(0, state.data), 1)
                    .getPrimaryState();
            System.arraycopy(end, 0, state.data, 0, end.length);
        } catch (MathRuntimeException lost) {
            if (lost.getSpecifier() == LocalizedCoreFormats.MAX_COUNT_EXCEEDED) {
                throw new InvalidInputException(
                        "plant",
                        "the plant is too stiff to simulate at the input " + Arrays.toString(input.data)
                                + ", or is unstable there; bound the input with lower and upper");
            }
            state.fill(Double.NaN);
        }
    }

    @Override
    public void rate(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out) {
        dynamics.apply(state, input, time, out);
    }

    @Override
    public void output(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out) {
        sensor.apply(state, input, time, out);
    }
}
