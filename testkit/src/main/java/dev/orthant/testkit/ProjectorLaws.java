package dev.orthant.testkit;

import dev.orthant.api.set.Projector;
import dev.orthant.testkit.SetSpecimen.Sample;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** How a set and its projectors treat their arguments, their past and other threads. */
final class ProjectorLaws {
    private ProjectorLaws() {}

    static void declare(Laws laws, SetSpecimen specimen) {
        specimen.lawOfEach(laws, "y stays unchanged", sample -> {
            DMatrixRMaj y = sample.y().copy();
            specimen.set().project(y, y.createLike());
            specimen.open().project(y, y.createLike());
            Laws.require(Matrices.identical(y, sample.y()), "projecting changes y");
        });
        specimen.lawOfEach(laws, "out may be y", sample -> {
            for (Projector projector : List.<Projector>of(specimen.set()::project, specimen.open())) {
                DMatrixRMaj y = sample.y().copy();
                projector.project(y, y);
                specimen.requireClose("a projection in place", y, sample.nearest(), sample.y());
            }
        });
        specimen.law(laws, "a projector agrees with project, whatever came before", samples -> {
            Projector projector = specimen.open();
            for (Sample sample : samples) {
                DMatrixRMaj p = Matrices.written(sample.y(), out -> projector.project(sample.y(), out));
                specimen.requireClose("the projector's result", p, sample.nearest(), sample.y());
                Laws.require(projector.error() >= 0, "the projector's error is " + projector.error());
                Laws.requireSmall("the error that it admits", projector.error(), 1e3 * specimen.slack(sample.y()));
            }
        });
        specimen.law(laws, "an inexact projection is a member within its allowance", samples -> {
            Projector projector = specimen.open();
            for (double xi : new double[] {1, 1e-2, 1e-5}) {
                for (Sample sample : samples) {
                    DMatrixRMaj y = sample.y();
                    DMatrixRMaj p = Matrices.written(y, out -> projector.project(y, xi, out));
                    specimen.requireMember("a projection with xi = " + xi, p, specimen.slack(y));
                    specimen.requireBehind("<y - p, x - p>", Matrices.plus(y, -1, p), p, samples, xi);
                }
            }
        });
        laws.add("threads can share the set", seed -> {
            List<Sample> samples = specimen.samples(seed);
            Threads.requireIndependent(
                    20, thread -> specimen.project(samples.get(thread + 1).y()));
        });
    }
}
