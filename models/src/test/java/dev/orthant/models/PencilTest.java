package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PencilTest {
    private static DMatrixSparseCSC tridiagonal(int n, double middle, double beside) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n, 3 * n);
        for (int j = 0; j < n; j++) {
            for (int i = Math.max(0, j - 1); i < Math.min(n, j + 2); i++) {
                if (i == j || beside != 0) {
                    matrix.set(i, j, i == j ? middle : beside);
                }
            }
        }
        return matrix;
    }

    /** A string of finite elements, whose stiffness and mass share the sines as eigenvectors. */
    @ParameterizedTest
    @CsvSource({"30, 1", "30, 0", "3000, 1", "3000, 0"})
    void findsTheSlowestModesOfAString(int n, double coupling) {
        DMatrixSparseCSC mass = tridiagonal(n, 4, coupling);
        Problem problem = Eigenproblem.smallest(tridiagonal(n, 2, -1), 2).withMass(mass);

        Result result = Registry.load().solverFor(problem).solve(problem);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isLessThan(40);
        for (int k = 0; k < 2; k++) {
            double angle = (k + 1) * Math.PI / (n + 1);
            double expected = Math.pow(2 * Math.sin(angle / 2), 2) / (4 + 2 * coupling * Math.cos(angle));
            assertThat((Double) ((List<?>) result.details().get("eigenvalues")).get(k) / expected)
                    .isCloseTo(1, within(1e-8));
        }
        DMatrixRMaj image = result.x();
        Linalg.multiply(SparseMatrix.of(mass), result.x(), image);
        assertThat(Dense.transposeTimes(result.x(), image).data)
                .containsExactly(new double[] {1, 0, 0, 1}, within(1e-10));
    }

    @Test
    void aMassThatIsNotDefiniteIsRefused() {
        assertThatThrownBy(() -> Eigenproblem.smallest(tridiagonal(5, 2, -1), 1).withMass(tridiagonal(5, 1, 1)))
                .hasMessageContaining("positive definite");
    }
}
