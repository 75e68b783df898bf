package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.Game;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Game}. */
public final class GameProvider implements ProblemProvider {
    static final String EXAMPLE = """
            problem: game
            payoffs:
              - [[3, 0, 1], [1, 2, 0]]
              - [[0, 2, 1], [3, 0, 1]]
            """;

    private static final Option<Path> FILE = Option.file("file", "a Gambit .nfg file, with any number of players")
            .optional();
    private static final Option<List<DMatrixRMaj>> PAYOFFS = Option.matrices(
                    "payoffs",
                    "in place of a file: the row player's gains in a zero-sum game, or the payoffs of both players")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "game", "A Nash equilibrium, in mixed strategies, of a game with finitely many pure ones")
                .options(FILE, PAYOFFS)
                .assumes("Each player maximises the expected payoff.")
                .example(EXAMPLE.strip())
                .build();
    }

    @Override
    public Problem create(Options options) {
        Optional<Path> file = options.find(FILE);
        if (file.isPresent() == options.find(PAYOFFS).isPresent()) {
            throw new InvalidInputException(
                    "payoffs",
                    "a game needs either the key 'file' or the key 'payoffs'" + (file.isPresent() ? ", not both" : ""));
        }
        if (file.isPresent()) {
            return Game.read(file.get());
        }
        List<DMatrixRMaj> payoffs = options.get(PAYOFFS);
        return switch (payoffs.size()) {
            case 1 -> Game.zeroSum(payoffs.get(0));
            case 2 -> Game.bimatrix(payoffs.get(0), payoffs.get(1));
            default ->
                throw new InvalidInputException(
                        "payoffs",
                        "payoffs must be one matrix or two, not " + payoffs.size()
                                + "; for more players give a .nfg file");
        };
    }
}
