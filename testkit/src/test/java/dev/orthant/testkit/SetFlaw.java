package dev.orthant.testkit;

import java.util.stream.Stream;

/** Ways to get the cube [−1, 1]³ wrong, each with the law that must notice. */
enum SetFlaw {
    NONE(""),
    STOPS_SHORT("a projection is a member"),
    TOO_SMALL("members stay where they are"),
    RESCALES("the angle at a projection is obtuse"),
    JUMPS_TO_THE_CENTER("projecting is firmly nonexpansive"),
    SQUARES_THE_DISTANCE("distance, contains and supportingPlane agree with project"),
    OVERFLOWS("huge and tiny points are projected"),
    REFUSES_NAN("a point that is not finite gets an answer"),
    WORKS_IN_Y("y stays unchanged"),
    CLEARS_OUT_FIRST("out may be y"),
    KEEPS_AN_OLD_ANSWER("a projector agrees with project, whatever came before"),
    ABUSES_XI("an inexact projection is a member within its allowance"),
    DEPENDS_ON_THE_THREAD("threads can share the set"),
    WIDE_BOUNDS("projecting clamps to the bounds"),
    LOST_CONSTRAINT("the linear constraints describe the set"),
    LOST_PART("the parts describe the set"),
    REVERSED_CUT("the level function describes the set"),
    MAXIMISES("a linear function is minimised, or has no minimum"),
    FINDS_NO_MINIMUM("a linear function is minimised, or has no minimum");

    final String law;

    SetFlaw(String law) {
        this.law = law;
    }

    static Stream<SetFlaw> all() {
        return Stream.of(values()).filter(flaw -> flaw != NONE);
    }
}
