package dev.orthant.formulas.graph;

/** A node that is the matrix product of two others. */
interface Factored {
    Node left();

    Node right();
}
