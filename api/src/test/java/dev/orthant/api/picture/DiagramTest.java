package dev.orthant.api.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private static final List<Route> ROUTES =
            List.of(Route.of("run", List.of(Linalg.vector(-2, -2), Linalg.vector(2, 2))));

    @Test
    void levelCurvesOfALengthAreCirclesAroundZero() {
        Layer curves = Diagram.builder("", "", "")
                .routes(ROUTES)
                .levelCurves(Linalg::norm)
                .build()
                .layers()
                .get(0);

        Set<Long> radii = new HashSet<>();
        for (int i = 1; i < curves.size(); i++) {
            double before = Math.hypot(curves.x(i - 1), curves.y(i - 1));
            double radius = Math.hypot(curves.x(i), curves.y(i));
            if (Double.isFinite(before + radius)) {
                assertThat(radius).isCloseTo(before, within(0.01));
                assertThat(Math.hypot(curves.x(i) - curves.x(i - 1), curves.y(i) - curves.y(i - 1)))
                        .isLessThan(0.1);
                radii.add(Math.round(10 * radius));
            }
        }
        assertThat(radii).hasSizeGreaterThan(10);
    }

    @Test
    void theOutlineOfABallIsItsWholeCircle() {
        Diagram diagram = Diagram.builder("", "", "")
                .routes(ROUTES)
                .set(point -> {
                    DMatrixRMaj foot = point.copy();
                    Linalg.scale(Math.min(1, 5 / Linalg.norm(point)), point, foot);
                    return foot;
                })
                .build();
        Layer edge = diagram.layers().get(0);

        double length = 0;
        for (int i = 1; i < edge.size() - 1; i++) {
            assertThat(Math.hypot(edge.x(i), edge.y(i))).isCloseTo(5, within(1e-12));
            length += Math.hypot(edge.x(i) - edge.x(i - 1), edge.y(i) - edge.y(i - 1));
        }
        assertThat(length).isCloseTo(10 * Math.PI, within(0.01));
    }

    @Test
    void aWildStepDoesNotWidenTheView() {
        Route wild = Route.of(
                "run",
                List.of(
                        Linalg.vector(0, 0),
                        Linalg.vector(1e9, Double.NaN),
                        Linalg.vector(1e9, 0),
                        Linalg.vector(1, 1)));

        Diagram diagram = Diagram.builder("", "", "")
                .routes(List.of(wild))
                .levelCurves(point -> Math.log(point.get(0)))
                .build();

        assertThat(diagram.corners().get(1).get(0)).isBetween(1.0, 2.0);
    }
}
