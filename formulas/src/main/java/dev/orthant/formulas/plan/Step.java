package dev.orthant.formulas.plan;

import dev.orthant.formulas.graph.Kernel;
import dev.orthant.formulas.graph.Node;
import org.jspecify.annotations.Nullable;

/** One operation of a plan, and the slots of its operands. */
final class Step {
    final Node node;
    final int[] operands;
    private final @Nullable Kernel fused;

    /** A fused kernel stands in for the node's own, and takes the operands of the node's input. */
    Step(Node node, int[] operands, @Nullable Kernel fused) {
        this.node = node;
        this.operands = operands;
        this.fused = fused;
    }

    Kernel kernel() {
        return fused != null ? fused : node.kernel();
    }
}
