package dev.orthant.models.game;

import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The steps along a {@link BarrierPath}, with guesses at its end. A path that is lost is begun again from a random prior. */
public final class Tracing extends Search {
    /** A probability that falls like this power of the barrier, or faster, is taken to end at 0. */
    private static final double VANISHING = 0.15;

    private static final double TIME_BETWEEN_GUESSES = 1;
    private static final double LATEST_TIME = 200;
    private static final double FIRST_NOISE = 0.01;
    private static final int MOST_STEPS_ON_A_PATH = 5000;

    private final BarrierPath path;
    private final Polish polish;
    private final double[] weights;
    private final double[] start;
    private int paths;
    private int stepsOnPath;
    private double nextGuess;

    public Tracing(Payoffs game, DMatrixRMaj start, RunContext context) {
        super(game, start, context);
        Payoffs centred = Rescaling.aboutMedians(game);
        path = new BarrierPath(centred, context);
        polish = new Polish(centred, context);
        weights = new double[game.strategies()];
        this.start = start.data.clone();
    }

    @Override
    void advance() {
        if (stepsOnPath == 0) {
            // Another path may be lost too, so settle for a pure equilibrium if there is one.
            if (paths == 1 && PureEquilibrium.find(game, weights) && offer(weights)) {
                paths++;
                return;
            }
            begin();
        }
        boolean goesOn = path.advance() && path.time() < LATEST_TIME && ++stepsOnPath < MOST_STEPS_ON_A_PATH;
        path.writeLasting(Double.POSITIVE_INFINITY, weights);
        offer(weights);
        if (!goesOn || path.time() >= nextGuess) {
            nextGuess = path.time() + TIME_BETWEEN_GUESSES;
            path.writeLasting(VANISHING, weights);
            polish.apply(weights);
            offer(weights);
        }
        stepsOnPath = goesOn ? stepsOnPath : 0;
    }

    /** Even the first prior has some noise, since the path of a symmetric one may branch. */
    private void begin() {
        double noise = paths++ == 0 ? FIRST_NOISE : 1;
        Arrays.setAll(weights, k -> 0.01 + context.random().nextExponential());
        game.normalise(weights);
        Arrays.setAll(weights, k -> (1 - noise) * start[k] + noise * weights[k]);
        path.begin(weights);
        nextGuess = 1;
    }
}
