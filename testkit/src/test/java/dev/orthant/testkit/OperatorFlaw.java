package dev.orthant.testkit;

import java.util.stream.Stream;

/** Ways to get a linear operator wrong, each with the law that must notice. */
enum OperatorFlaw {
    NONE(""),
    ADDS_TO_OUT("a value is written whole and depends on the point alone"),
    WORKS_IN_X("x stays unchanged"),
    REFUSES_NAN("a point outside the domain causes no exception"),
    DEPENDS_ON_THE_THREAD("threads can share the operator"),
    HAS_AN_OFFSET("a linear operator is linear"),
    FORGETS_TO_TRANSPOSE("the adjoint identity holds"),
    FIXES_TOO_MUCH("its fixed points are the set that it offers"),
    EIGENVALUE_FOR_NORM("the stated Lipschitz constant holds"),
    EIGENVALUE_FOR_MONOTONICITY("the stated monotonicity holds"),
    INVERSE_NORM_FOR_COCOERCIVITY("the stated cocoercivity holds"),
    TOO_AVERAGED("the stated averagedness holds"),
    WRONG_SLOPE("a linearization matches the values and their differences"),
    WRONG_ADJOINT("the Jacobian's adjoint is its transpose"),
    JACOBIAN_BY_COLUMNS("the whole Jacobian matches its products"),
    STALE_AFTER_A_MOVE("a moved linearization acts like a new one"),
    SPARSE_OUT_OF_ORDER("the sparse Jacobian matches differences");

    final String law;

    OperatorFlaw(String law) {
        this.law = law;
    }

    static Stream<OperatorFlaw> all() {
        return Stream.of(values()).filter(flaw -> flaw != NONE);
    }
}
