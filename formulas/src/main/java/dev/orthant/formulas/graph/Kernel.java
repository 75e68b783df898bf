package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** Computes one node from the values of its inputs. A kernel with a workspace serves one evaluation. */
public interface Kernel {
    void compute(DMatrixRMaj[] in, DMatrixRMaj out);
}
