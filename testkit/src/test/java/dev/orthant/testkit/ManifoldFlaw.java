package dev.orthant.testkit;

import java.util.stream.Stream;

/** The flaws that a {@link FlawedSphere} can have, each with a law that it breaks. */
enum ManifoldFlaw {
    NONE(null),
    NONE_WITHOUT_GEODESICS(null),
    NO_DIAMETER("it describes itself"),
    RANDOM_NOT_NORMALISED("random gives points"),
    RANDOM_IGNORES_SEED("random follows its seed"),
    NEAREST_FLIPS_SIGN("nearest leaves a point alone"),
    NEAREST_JUMPS("nearest gives a point nearby"),
    NEAREST_DIVIDES_BY_ZERO("nearest gives a point or refuses"),
    NEAREST_SHARES_SCRATCH("threads can share the manifold"),
    ALIGN_MOVES_THE_POINT("align changes the matrix but not the point"),
    COLUMNS_TOO_LONG("columns are orthonormal"),
    PROJECTION_NORMALISES("project is linear"),
    PROJECTION_HALVES("project leaves tangent vectors alone"),
    PROJECTION_NOT_TANGENT("project gives tangent vectors"),
    PROJECTION_CHANGES_INPUT("inputs are never changed"),
    PROJECTION_CLEARS_OUTPUT_FIRST("the output may be the input where that is allowed"),
    DIMENSION_TOO_LARGE("the dimension is the rank of the projection"),
    INNER_NOT_SYMMETRIC("inner is symmetric, linear and positive"),
    TRANSPORT_COPIES("transport is linear and arrives in the new space"),
    TRANSPORT_FLIPS_SIGN("a short transport changes little"),
    GRADIENT_IGNORES_METRIC("the gradient represents the derivative"),
    GRADIENT_DOUBLED("the gradient predicts a cost to first order"),
    HESSIAN_WITHOUT_CURVATURE("the Hessian is tangent, self-adjoint and right to second order"),
    HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS("the Hessian is tangent, self-adjoint and right to second order"),
    HESSIANS_SHARE_STATE("Hessians of one space do not disturb each other"),
    STALE_AFTER_MOVE("a moved space acts like a new one"),
    RETRACTION_OF_ANOTHER_MANIFOLD("default retraction: it supports the manifold"),
    EXP_TOO_FAST("exp: R(tv) = x + tv + O(t²)"),
    EXP_IS_ONLY_A_RETRACTION("a geodesic keeps its speed and its course"),
    LOG_IS_ONLY_A_PROJECTION("exp(log(y)) = y, and distance is symmetric"),
    LOG_POINTS_BACK("log(exp(v)) = v for a short v"),
    LOG_DIVIDES_BY_ZERO("log(x) at x is 0"),
    LOG_BY_ARC_COSINE("small distances keep their digits"),
    LOG_ZERO_AT_ANTIPODE("log is valid and repeatable at the cut locus and near it"),
    LOGS_OVERWRITE_THE_SUM("addLogs adds what log gives"),
    WRONG_CURVATURE("right triangles have the curvature claimed");

    final String law;

    ManifoldFlaw(String law) {
        this.law = law;
    }

    static Stream<ManifoldFlaw> all() {
        return Stream.of(values()).filter(flaw -> flaw.law != null);
    }
}
