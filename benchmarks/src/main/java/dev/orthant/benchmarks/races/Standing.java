package dev.orthant.benchmarks.races;

import dev.orthant.benchmarks.harness.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of one race: the median lap of each contestant that is installed. */
record Standing(Race race, Map<Entrant, Lap> laps) {
    private static final int ROUNDS = 3;
    private static final double TOO_LONG_TO_REPEAT = 8;

    /** Taking turns spreads the machine's noise over all contestants. */
    static Standing of(Race race) {
        Lap.setUp(race);
        Map<Entrant, List<Lap>> all = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Entrant entrant : race.entrants()) {
                List<Lap> own = all.computeIfAbsent(entrant, any -> new ArrayList<>());
                if (round == 0 || (!own.isEmpty() && own.get(0).first() < TOO_LONG_TO_REPEAT)) {
                    Lap.of(race, entrant).ifPresent(own::add);
                }
            }
        }
        Map<Entrant, Lap> laps = new LinkedHashMap<>();
        all.forEach((entrant, own) -> {
            if (!own.isEmpty()) {
                laps.put(entrant, Lap.median(own));
            }
        });
        return new Standing(race, laps).checked();
    }

    /** Our answer must be accurate, and no worse than any other that is. */
    private Standing checked() {
        Race.require(
                ours().arrives(race),
                "to " + race.name + " has an error of " + ours().quality().error());
        double value = ours().quality().value();
        laps.forEach((entrant, lap) -> Race.require(
                !lap.arrives(race)
                        || Math.abs(lap.quality().value() - value) <= 1e-7 * Math.abs(value) + 2 * race.tolerance,
                "of " + entrant.label() + " is another solution than ours"));
        return this;
    }

    Lap ours() {
        return Objects.requireNonNull(laps.get(race.entrants().get(0)));
    }

    /** Returns the fastest in a role. One that fell short counts only if all did. */
    Optional<Map.Entry<Entrant, Lap>> fastest(Entrant.Role role) {
        return inRole(role)
                .min(Comparator.comparing((Map.Entry<Entrant, Lap> entry) ->
                                !entry.getValue().arrives(race))
                        .thenComparingDouble(entry -> entry.getValue().warm()));
    }

    /** Returns how much faster the first baseline's method is in Orthant; by the step, where one of the two falls short. */
    Optional<Double> sameMethod() {
        Lap own = fastest(Entrant.Role.SAME_METHOD).map(Map.Entry::getValue).orElse(ours());
        return inRole(Entrant.Role.BASELINE)
                .findFirst()
                .map(Map.Entry::getValue)
                .map(peer -> peer.warm()
                        / own.warm()
                        * (peer.arrives(race) && own.arrives(race) ? 1 : (double) own.steps() / (double) peer.steps()));
    }

    void print() {
        Figures.header("contestant", "first run, s", "warm, s", "steps", "peak MB", "error", "value");
        for (Entrant entrant : race.entrants()) {
            Lap lap = laps.get(entrant);
            if (lap == null) {
                Figures.row(entrant.label(), "skipped: not installed", "", "", "", "", "");
            } else {
                Figures.row(
                        entrant.label(),
                        lap.first(),
                        lap.warm(),
                        lap.steps(),
                        Math.round(lap.megabytes()),
                        String.format(Locale.ROOT, "%.1e%s", lap.quality().error(), lap.arrives(race) ? "" : ", short"),
                        String.format(Locale.ROOT, "%.12g", lap.quality().value()));
            }
        }
    }

    private Stream<Map.Entry<Entrant, Lap>> inRole(Entrant.Role role) {
        return laps.entrySet().stream().filter(entry -> entry.getKey().role() == role);
    }
}
