package dev.orthant.formulas.plan;

import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Kernel;
import org.ejml.data.DMatrixRMaj;

/** The values of a plan at one point. Each buffer is allocated when first needed and each step taken once at a point. */
final class Frame {
    private final Plan plan;
    private final DMatrixRMaj[] values;
    private final DMatrixRMaj[][] operands;
    private final Kernel[] kernels;
    // For each slot and each output, the visit during which it was last brought up to date.
    private final long[] slotVisits;
    private final long[] outputVisits;
    private long visit;

    Frame(Plan plan) {
        this.plan = plan;
        this.values = plan.constants.clone();
        this.operands = new DMatrixRMaj[values.length][];
        this.kernels = new Kernel[values.length];
        this.slotVisits = new long[values.length];
        this.outputVisits = new long[plan.outputs.length];
        values[Plan.POINT] = new DMatrixRMaj(0, 0);
        values[Plan.DIRECTION] = new DMatrixRMaj(0, 0);
    }

    static void requireSize(String role, DMatrixRMaj matrix, long size) {
        if (matrix.getNumElements() != size) {
            throw new IllegalArgumentException("the " + role + " is " + matrix.numRows + "x" + matrix.numCols
                    + ", but this formula needs " + size + " entries there");
        }
    }

    void moveTo(DMatrixRMaj x) {
        requireSize("point", x, plan.pointSize);
        values[Plan.POINT].data = x.data;
        visit++;
    }

    /** Returns the entries of an output that needs no direction. They belong to the frame. */
    double[] entries(int output) {
        return values[prepare(output).slot].data;
    }

    void write(int output, DMatrixRMaj out) {
        int size = plan.outputs[output].size;
        requireSize("output", out, size);
        System.arraycopy(entries(output), 0, out.data, 0, size);
    }

    /** Writes an output that is linear in a direction. */
    void write(int output, DMatrixRMaj direction, DMatrixRMaj out) {
        Output result = prepare(output);
        requireSize("output", out, result.size);
        values[Plan.DIRECTION].data = direction.data;
        boolean aliased = out.data == direction.data || out.data == values[Plan.POINT].data;
        for (int slot : result.directionSlots) {
            if (slot == result.slot && !aliased && !plan.steps[slot].node.isView()) {
                computeInto(slot, out.data);
                return;
            }
            compute(slot);
        }
        System.arraycopy(values[result.slot].data, 0, out.data, 0, result.size);
    }

    private Output prepare(int output) {
        Output result = plan.outputs[output];
        if (outputVisits[output] != visit) {
            for (int slot : result.pointSlots) {
                if (slotVisits[slot] != visit) {
                    compute(slot);
                    slotVisits[slot] = visit;
                }
            }
            outputVisits[output] = visit;
        }
        return result;
    }

    private void compute(int slot) {
        if (kernels[slot] == null) {
            open(slot);
        }
        kernels[slot].compute(operands[slot], values[slot]);
    }

    /** Saves a copy by lending the caller's array to the last step. */
    private void computeInto(int slot, double[] target) {
        if (kernels[slot] == null) {
            open(slot);
        }
        double[] own = values[slot].data;
        values[slot].data = target;
        kernels[slot].compute(operands[slot], values[slot]);
        values[slot].data = own;
    }

    private void open(int slot) {
        Step step = plan.steps[slot];
        operands[slot] = new DMatrixRMaj[step.operands.length];
        for (int i = 0; i < step.operands.length; i++) {
            operands[slot][i] = values[step.operands[i]];
        }
        values[slot] = Graph.buffer(step.node);
        kernels[slot] = step.kernel();
    }
}
