package dev.orthant.benchmarks.races;

import java.util.ArrayList;
import java.util.List;

/** A method of some library, and what its time is compared with. */
record Entrant(Role role, Library library, String method) {
    enum Role {
        /** Orthant's solver for the race. */
        OURS,
        /** Orthant with the method of the first baseline. */
        SAME_METHOD,
        /** Pymanopt, Hipparchus, or a plain loop where they do not apply. The fastest counts. */
        BASELINE,
        /** What a user would pick for this problem alone. The fastest counts. */
        SPECIALIST
    }

    enum Library {
        ORTHANT("Orthant", true),
        HIPPARCHUS("Hipparchus", true),
        PYMANOPT("Pymanopt", false),
        NUMPY("NumPy", false),
        SCIPY("SciPy", false);

        final String label;
        final boolean isJava;

        Library(String label, boolean isJava) {
            this.label = label;
            this.isJava = isJava;
        }
    }

    static Entrant ours(String solver) {
        return new Entrant(Role.OURS, Library.ORTHANT, solver);
    }

    static Entrant sameMethod(String solver) {
        return new Entrant(Role.SAME_METHOD, Library.ORTHANT, solver);
    }

    static Entrant baseline(Library library, String method) {
        return new Entrant(Role.BASELINE, library, method);
    }

    static Entrant specialist(Library library, String method) {
        return new Entrant(Role.SPECIALIST, library, method);
    }

    /** Returns the field of a race against Pymanopt's two best solvers. */
    static List<Entrant> onManifold(String solver, Entrant... specialists) {
        List<Entrant> field = new ArrayList<>(List.of(ours(solver)));
        if (!solver.equals("trust-region")) {
            field.add(sameMethod("trust-region"));
        }
        field.add(baseline(Library.PYMANOPT, "trust-regions"));
        field.add(baseline(Library.PYMANOPT, "conjugate-gradient"));
        field.addAll(List.of(specialists));
        return field;
    }

    String label() {
        return library.label + " " + method;
    }
}
