package com.example.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Progress;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DirectionTest {
    @Test
    void findsTheNormalisedSumWithTheSolverOfTheFile() {
        List<Progress> seen = new ArrayList<>();

        Result result = Direction.fit(
                List.of(Linalg.vector(3, 0, 1), Linalg.vector(0, 4, -1)), Path.of("solver.yaml"), seen::add);

        assertEquals(Status.CONVERGED, result.status());
        assertArrayEquals(new double[] {0.6, 0.8, 0}, result.x().data, 1e-7);
        assertEquals(5, result.settings().get("memory"));
        assertEquals(result.iterations() + 1, seen.size());
    }
}
