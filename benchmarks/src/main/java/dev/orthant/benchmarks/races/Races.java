package dev.orthant.benchmarks.races;

import java.util.List;

/** All races, by name. */
final class Races {
    /** Those whose data can be scaled. */
    static final List<String> LARGE = List.of("grid", "maxcut", "spd-mean", "rotations", "completion", "split");

    private Races() {}

    static List<Race> all(int scale) {
        return List.of(
                new DenseEigenpairs(),
                new GridEigenpairs(scale),
                new RandomCut(scale),
                new SpdMean(scale),
                new RotationAveraging(scale),
                new LowRankFit(scale),
                new Brockett(),
                new TinyMeans(),
                new SparseBand(scale),
                new PhantomScan(),
                new HarkerPang(),
                new Ravine(),
                new ChainedValleys(),
                new PeakFit());
    }

    static Race named(String name, int scale) {
        return all(scale).stream()
                .filter(race -> race.name.equals(name))
                .findFirst()
                .orElseThrow();
    }
}
