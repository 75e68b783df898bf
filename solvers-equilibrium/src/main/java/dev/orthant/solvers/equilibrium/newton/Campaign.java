package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.solvers.equilibrium.linear.Jacobian;
import dev.orthant.solvers.equilibrium.linear.NewtonSystem;
import dev.orthant.solvers.equilibrium.steps.CorrectedStep;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the Newton solver. Newton's method goes first. Where it fails, rounds follow, each of a homotopy path on a
 * polyhedron or proximal steps on another set, then a spell of extragradient steps, with Newton's method to finish. A round that
 * gains little is followed by one from a random point.
 */
public final class Campaign implements BooleanSupplier {
    private static final int MOST_PATHS = 6;
    private static final int MOST_RESTARTS = 20;
    private static final int FIRST_SPELL = 50;
    /** Iterates that grow by this factor are running away. After a few such escapes they are left to. */
    private static final double ESCAPE = 1e30;

    private static final int MOST_ESCAPES = 8;
    /** Beyond this size a second judge would take too much memory. */
    private static final int MOST_JUDGED = 200_000;

    private enum Stage {
        ENTRY,
        NEWTON,
        PATH,
        FINISH,
        PROXIMAL,
        SPELL,
        OVER
    }

    private final Problem problem;
    private final Walk walk;
    private final Jacobian jacobian;
    private final Merit merit;
    private final Watchdog newton;
    private final @Nullable Limits polyhedron;
    private final NewtonSystem system;
    private final Standings standings;
    private final double farthest;
    private @Nullable PathTracker tracker;
    private @Nullable ProximalSteps proximal;
    private @Nullable CorrectedStep extragradient;

    private Stage stage = Stage.ENTRY;
    private int paths;
    private int restarts;
    private int escapes;
    private long spell = FIRST_SPELL;
    private long spellLeft;

    public Campaign(Problem problem, Walk walk) {
        VariationalInequality inequality = walk.inequality();
        int n = inequality.shape().size();
        this.problem = problem;
        this.walk = walk;
        this.jacobian = new Jacobian(inequality.operator(), walk.here(), walk.context());
        this.merit = new Merit(walk, jacobian);
        this.polyhedron = Limits.of(inequality.set(), n).orElse(null);
        Limits limits = polyhedron != null ? polyhedron : Limits.none(n);
        this.system = new NewtonSystem(jacobian, limits.rows, inequality.shape(), walk.context());
        Direction flat = new FaceDirection(walk, limits, merit, system);
        this.newton =
                new Watchdog(walk, merit, system, polyhedron != null ? flat : new CurvedDirection(walk, merit, flat));
        this.standings = new Standings(walk, merit);
        this.farthest = ESCAPE * Math.max(1, walk.size());
    }

    /** Takes a step, and tells whether the point has moved. */
    @Override
    public boolean getAsBoolean() {
        while (stage != Stage.OVER) {
            boolean hasMoved = switch (stage) {
                case ENTRY -> enter();
                case NEWTON -> hasEscaped() ? recall() : newton.advance() || nextRound();
                case PATH -> followPath();
                case FINISH -> newton.advance() || resumePath();
                case PROXIMAL -> followProximal();
                case SPELL -> followSpell();
                case OVER -> false;
            };
            if (hasMoved) {
                return true;
            }
        }
        return false;
    }

    private boolean enter() {
        if (problem.sense() == Sense.NONE) {
            beginNewton();
        } else {
            // Newton's method is drawn to maxima as much as to minima.
            beginSpell();
        }
        walk.tryProjected(walk.x(), 0, walk.x());
        return walk.isTrialNew() && walk.isTrialFinite() && walk.accept();
    }

    private boolean nextRound() {
        if (isSolved()) {
            stage = Stage.OVER;
            return false;
        }

        boolean hasGained = standings.endRound();
        if (!hasGained && restarts++ == MOST_RESTARTS) {
            walk.context().note("Many starts led to no solution; the problem may have none.");
            stage = Stage.OVER;
            return standings.returnToBest();
        }
        spell = hasGained ? Math.min(3 * spell / 2, 1 << 20) : spell;
        boolean hasMoved = !hasGained && standings.scatter(restarts);
        beginRound();
        return hasMoved;
    }

    private boolean hasEscaped() {
        return walk.size() > farthest && escapes < MOST_ESCAPES;
    }

    private boolean recall() {
        boolean hasMoved = standings.scatter(++escapes);
        if (stage == Stage.NEWTON) {
            beginRound();
        } else {
            beginNewton();
        }
        return hasMoved;
    }

    private void beginRound() {
        if (polyhedron != null && paths < MOST_PATHS && beginPath(polyhedron, standings.entrySize())) {
            stage = Stage.PATH;
        } else if (polyhedron == null && paths++ < MOST_PATHS) {
            proximal = proximal == null ? new ProximalSteps(walk, merit, newton) : proximal;
            proximal.begin();
            stage = Stage.PROXIMAL;
        } else {
            beginSpell();
        }
    }

    private boolean beginPath(Limits limits, double entrySize) {
        if (tracker == null) {
            tracker = new PathTracker(walk, jacobian, new Homotopy(limits, jacobian, system));
        }
        return tracker.begin(entrySize, Math.max(0.02, 0.5 / Math.pow(3, paths++)));
    }

    private boolean followPath() {
        PathTracker open = Objects.requireNonNull(tracker);
        if (!open.advance() || walk.size() > farthest) {
            boolean hasMoved = walk.size() > farthest && standings.returnToBest();
            beginSpell();
            return hasMoved;
        }
        if (open.offersFinish()) {
            newton.restart(true);
            stage = Stage.FINISH;
        }
        return true;
    }

    private boolean followProximal() {
        ProximalSteps open = Objects.requireNonNull(proximal);
        if (walk.size() <= farthest && open.advance()) {
            return true;
        }
        open.end();
        beginSpell();
        return false;
    }

    private boolean resumePath() {
        stage = isSolved() ? Stage.OVER : Stage.PATH;
        return false;
    }

    private boolean followSpell() {
        if (hasEscaped()) {
            return recall();
        }
        boolean goesOn = spellLeft-- > 0 || walk.size() > farthest;
        if (goesOn && Objects.requireNonNull(extragradient).getAsBoolean()) {
            return true;
        }
        beginNewton();
        return false;
    }

    private void beginSpell() {
        extragradient = CorrectedStep.extragradient(walk, null);
        spellLeft = spell;
        stage = Stage.SPELL;
    }

    private void beginNewton() {
        newton.restart(false);
        stage = Stage.NEWTON;
    }

    /** Newton's method also fails where only rounding is left, and then there is nothing to search for. */
    private boolean isSolved() {
        if (walk.x().getNumElements() > MOST_JUDGED) {
            return newton.isAtRounding();
        }
        return problem.judge(walk.context()).assess(walk.x()).meetsTolerance();
    }
}
