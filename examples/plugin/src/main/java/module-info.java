@org.jspecify.annotations.NullMarked
module com.example.torus {
    requires dev.orthant.api;

    provides dev.orthant.api.plugin.ManifoldProvider with
            com.example.torus.RingTorusProvider;
    provides dev.orthant.api.plugin.RetractionProvider with
            com.example.torus.TorusAngles;
    provides dev.orthant.api.plugin.SolverProvider with
            com.example.torus.AdaptiveDescent;
}
