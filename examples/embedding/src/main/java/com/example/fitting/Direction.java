package com.example.fitting;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.app.guice.OrthantModule;
import dev.orthant.manifolds.Sphere;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Finds the direction that agrees best with some noisy readings. */
public final class Direction {
    private Direction() {}

    public static void main(String[] arguments) {
        List<DMatrixRMaj> readings =
                List.of(Linalg.vector(1, 0.1, 0), Linalg.vector(0.9, -0.2, 0.1), Linalg.vector(1.1, 0, 0.1));
        Result result =
                fit(readings, Path.of(arguments[0]), progress -> System.out.println("residual " + progress.residual()));
        System.out.println(result);
    }

    static Result fit(List<DMatrixRMaj> readings, Path configuration, Observer observer) {
        DMatrixRMaj sum = new DMatrixRMaj(3, 1);
        readings.forEach(reading -> Linalg.combine(1, sum, 1, reading, sum));
        Objective agreement = Objective.of(x -> Linalg.dot(sum, x), (x, gradient) -> gradient.setTo(sum));

        Module mine = binder -> {
            binder.bind(Problem.class).toInstance(Minimization.maximize(new Sphere(3), agreement));
            OrthantModule.observers(binder).addBinding().toInstance(observer);
        };
        Injector injector = Guice.createInjector(
                Modules.override(new OrthantModule(configuration)).with(mine));
        return injector.getInstance(Run.class).finish();
    }
}
