package dev.orthant.benchmarks.races;

import dev.orthant.benchmarks.harness.Figures;
import java.util.ArrayList;
import java.util.List;

/** Runs races one after another, and sums them up in one table. */
public final class Suite {
    private final List<Standing> standings = new ArrayList<>();

    public static List<String> names() {
        return Races.all(1).stream().map(race -> race.name).toList();
    }

    public void run(String name) {
        Standing standing = Standing.of(Races.named(name, 1));
        standing.print();
        standings.add(standing);
    }

    /** Prints how many times as fast Orthant was. A ratio marked &gt; is against a peer that fell short of the accuracy. */
    public void summarize() {
        if (standings.isEmpty()) {
            return;
        }
        System.out.println("\n## summary\n");
        Figures.header(
                "Race",
                "Baseline",
                "Its seconds",
                "Fresh JVM",
                "Warm",
                "Same method",
                "Specialist",
                "Peak MB, ours / its");
        List<Double> fresh = new ArrayList<>();
        List<Double> warm = new ArrayList<>();
        List<Double> same = new ArrayList<>();
        for (Standing standing : standings) {
            standing.fastest(Entrant.Role.BASELINE)
                    .ifPresentOrElse(
                            baseline -> {
                                row(standing, baseline.getKey(), baseline.getValue());
                                if (!baseline.getKey().library().isJava) {
                                    fresh.add(baseline.getValue().warm()
                                            / standing.ours().first());
                                    warm.add(baseline.getValue().warm()
                                            / standing.ours().warm());
                                    same.add(standing.sameMethod().orElseThrow());
                                }
                            },
                            () -> Figures.row(
                                    "`" + standing.race().name + "`", "not installed", "", "", "", "", "", ""));
        }
        if (!warm.isEmpty()) {
            Figures.row("Geometric mean, without Hipparchus", "", "", mean(fresh), mean(warm), mean(same), "", "");
        }
    }

    private static void row(Standing standing, Entrant baseline, Lap peer) {
        Lap ours = standing.ours();
        String bound = peer.arrives(standing.race()) ? "" : "> ";
        Figures.row(
                "`" + standing.race().name + "`",
                baseline.label(),
                peer.warm(),
                bound + Figures.ratio((baseline.library().isJava ? peer.first() : peer.warm()) / ours.first()),
                bound + Figures.ratio(peer.warm() / ours.warm()),
                Figures.ratio(standing.sameMethod().orElseThrow()),
                standing.fastest(Entrant.Role.SPECIALIST)
                        .map(best -> (best.getValue().arrives(standing.race()) ? "" : "> ")
                                + Figures.ratio(best.getValue().warm() / ours.warm()) + " "
                                + best.getKey().method())
                        .orElse(""),
                Math.round(ours.megabytes()) + " / " + Math.round(peer.megabytes()));
    }

    private static String mean(List<Double> ratios) {
        return Figures.ratio(
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()));
    }
}
