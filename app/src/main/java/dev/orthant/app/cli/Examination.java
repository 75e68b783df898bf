package dev.orthant.app.cli;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.Checks;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Finding.Outcome;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.VariationalInequality;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;

/** The numerical checks of a problem at its start. */
record Examination(Problem problem, DMatrixRMaj start, RunContext context) {
    private static final Set<String> DERIVATIVES = Set.of("gradient", "hessian", "jacobian");
    private static final double NEARBY = 0.1;
    private static final int ATTEMPTS = 20;

    /** Checks the problem, and holds a counterexample against the solver if its theory rules that out. */
    List<Finding> under(Solver solver) {
        List<Finding> findings = new ArrayList<>(ofProblem());
        Set<String> unexamined = new HashSet<>(solver.reliesOn());
        findings.forEach(finding -> unexamined.remove(finding.subject()));
        if (!unexamined.isEmpty()) {
            // A minimisation checks its cost, while this solver sees the inequality of its gradient.
            problem.as(VariationalInequality.class).stream()
                    .flatMap(inequality -> inequality.check(start, context).stream())
                    .filter(finding -> unexamined.contains(finding.subject()))
                    .forEach(findings::add);
        }
        findings.replaceAll(finding ->
                finding.outcome() == Outcome.NOTED && solver.reliesOn().contains(finding.subject())
                        ? Finding.failed(finding.subject(), finding.message() + "; " + solver.name() + " relies on it")
                        : finding);
        return findings;
    }

    /** Round starts often sit on a kink, so a derivative fails only if it fails at a random point nearby too. */
    private List<Finding> ofProblem() {
        List<Finding> atStart = problem.check(start, context);
        if (atStart.stream().noneMatch(Examination::isDoubtful)) {
            return atStart;
        }
        List<Finding> nearby =
                nearbyPoint().map(point -> problem.check(point, context)).orElse(List.of());
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : atStart) {
            findings.add(isDoubtful(finding) ? reconsider(finding, nearby) : finding);
        }
        return findings;
    }

    /** Checks the retraction chosen, or else the manifold's own; there is none off a manifold. */
    List<Finding> ofRetraction(Optional<Retraction> chosen) {
        Optional<Manifold> manifold = problem.as(Minimization.class).map(Minimization::manifold);
        if (manifold.isEmpty()) {
            return List.of();
        }
        Retraction retraction =
                chosen.flatMap(manifold.get()::adopt).orElse(manifold.get().retraction());
        Finding finding = Checks.retraction(manifold.get(), retraction, start, context);
        return List.of(reword(finding, finding.message() + " (" + retraction.name() + ")"));
    }

    private static boolean isDoubtful(Finding finding) {
        return finding.outcome() == Outcome.FAILED && DERIVATIVES.contains(finding.subject());
    }

    private static Finding reconsider(Finding failed, List<Finding> nearby) {
        for (Finding second : nearby) {
            if (second.subject().equals(failed.subject()) && second.outcome() != Outcome.FAILED) {
                return reword(second, second.message() + " (near the start, which itself seems to sit on a kink)");
            }
        }
        return failed;
    }

    private static Finding reword(Finding finding, String message) {
        return switch (finding.outcome()) {
            case PASSED -> Finding.passed(finding.subject(), message);
            case FAILED -> Finding.failed(finding.subject(), message);
            case NOTED -> Finding.noted(finding.subject(), message);
            case SKIPPED -> Finding.skipped(finding.subject(), message);
        };
    }

    /** Comes closer with each attempt, in case the start is near the edge of the domain. */
    private Optional<DMatrixRMaj> nearbyPoint() {
        DMatrixRMaj written = problem.present(start);
        double size = Linalg.maxAbs(written);
        double spread = NEARBY * (size == 0 ? 1 : size);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++, spread /= 2) {
            DMatrixRMaj moved = written.createLike();
            Linalg.gaussian(context.random(), moved);
            Linalg.combine(1, written, spread, moved, moved);
            Optional<DMatrixRMaj> point = insideDomain(moved);
            if (point.isPresent()) {
                return point;
            }
        }
        return Optional.empty();
    }

    private Optional<DMatrixRMaj> insideDomain(DMatrixRMaj written) {
        try {
            DMatrixRMaj point = problem.admit("start", written);
            var assessment = problem.judge(context).assess(point);
            boolean hasCost = problem.sense() != Sense.NONE;
            return Double.isFinite(assessment.residual()) && (!hasCost || Double.isFinite(assessment.cost()))
                    ? Optional.of(point)
                    : Optional.empty();
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }
}
