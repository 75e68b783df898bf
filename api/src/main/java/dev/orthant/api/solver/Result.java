package dev.orthant.api.solver;

import dev.orthant.api.Shape;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.EmptySetException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;

/** The outcome of a run. Law: value, residual and details all belong to {@link #x}, and were measured there afresh. */
public final class Result {
    private final Outcome outcome;
    private final Sense sense;
    private final Shape shape;
    private final DMatrixRMaj x;
    private final String solver;
    private final Map<String, Object> settings;
    private final Map<String, Object> details;
    private final Map<Work, Long> evaluations;
    private final Map<Work, Long> audit;
    private final List<String> notes;

    /** What the loop found. */
    record Outcome(Ending ending, Assessment last, double tolerance, long iterations, double seconds) {}

    Result(
            Problem problem,
            DMatrixRMaj point,
            String solver,
            Map<String, Object> settings,
            Outcome outcome,
            RunContext solving,
            RunContext judging) {
        this.outcome = outcome;
        this.sense = problem.sense();
        this.shape = problem.shape();
        this.x = Watch.under(Watch.NEVER_ENDS, () -> problem.present(point));
        this.solver = solver;
        this.settings = Collections.unmodifiableMap(settings);
        // A set that is empty in itself has no residual, and nothing else measured from it has a meaning either.
        boolean isEmpty = outcome.ending().status() == Status.INFEASIBLE
                && !Double.isFinite(outcome.last().residual());
        this.details = isEmpty ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(detailsOf(problem, point)));
        this.evaluations = countsOf(solving);
        this.audit = countsOf(judging);
        Set<String> remarks = new LinkedHashSet<>(solving.notes());
        remarks.addAll(judging.notes());
        this.notes = List.copyOf(remarks);
    }

    public Status status() {
        return outcome.ending().status();
    }

    /** Returns a sentence for people on why the run ended. */
    public String reason() {
        return outcome.ending().reason();
    }

    /** Returns a copy of the point reached, as users write it. */
    public DMatrixRMaj x() {
        return x.copy();
    }

    /** Returns a copy of one named variable. */
    public DMatrixRMaj x(String part) {
        return shape.extract(part, x);
    }

    /** Returns the shape of {@link #x}, with the names of its parts. */
    public Shape shape() {
        return shape;
    }

    /** Returns the objective in its natural sign, or NaN if the problem has none. */
    public double value() {
        return sense.natural(outcome.last().cost());
    }

    public Sense sense() {
        return sense;
    }

    /** Returns how far the point is from a solution, by the problem's own measure. */
    public double residual() {
        return outcome.last().residual();
    }

    /** Returns what the residual had to meet: the tolerance named, or else the judge's at this point. */
    public double tolerance() {
        return outcome.tolerance();
    }

    public long iterations() {
        return outcome.iterations();
    }

    /** Returns the solver's evaluations. */
    public Map<Work, Long> evaluations() {
        return evaluations;
    }

    /** Returns the evaluations spent on choosing a start and on judging, which are kept out of the solver's count. */
    public Map<Work, Long> audit() {
        return audit;
    }

    /** Returns the time from the start of the run to its verdict, judging included. */
    public double seconds() {
        return outcome.seconds();
    }

    public String solver() {
        return solver;
    }

    /** Returns the options in effect, as the solver reported them, and the limits. */
    public Map<String, Object> settings() {
        return settings;
    }

    /** Returns what the type of problem adds; see {@link Problem#details}. */
    public Map<String, Object> details() {
        return details;
    }

    /** Returns remarks that the user should read, such as that derivatives were approximated. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return status().label() + " after " + iterations() + " steps of " + solver
                + (sense == Sense.NONE ? "" : ", value " + value()) + ", residual " + residual();
    }

    private static Map<String, Object> detailsOf(Problem problem, DMatrixRMaj point) {
        try {
            return problem.details(point);
        } catch (EmptySetException | Limits.Halt obstacle) {
            return Map.of();
        }
    }

    private static Map<Work, Long> countsOf(RunContext context) {
        Map<Work, Long> counts = new EnumMap<>(Work.class);
        for (Work work : Work.values()) {
            counts.put(work, context.counted(work));
        }
        return Collections.unmodifiableMap(counts);
    }
}
