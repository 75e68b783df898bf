package dev.orthant.formulas.plan;

import dev.orthant.formulas.graph.Combination;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Kernel;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.Reshape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The steps that compute some nodes of a graph, with all constants folded. Each value has a slot: first the point and the
 * direction, then the constants and steps, each after its operands. A plan never changes.
 */
final class Plan {
    static final int POINT = 0;
    static final int DIRECTION = 1;

    final int pointSize;
    final Step[] steps;
    final DMatrixRMaj[] constants;
    final Output[] outputs;

    /** Finishes a graph: nothing can be added to it afterwards. */
    Plan(Variables variables, Node... results) {
        List<Node> roots = new ArrayList<>();
        for (Node result : results) {
            roots.add(Reshape.strip(result));
        }
        List<Node> nodes = Graph.orderUpToConstants(roots);
        Map<Node, Integer> uses = countUses(roots, nodes);
        Map<Node, Integer> slots = new HashMap<>(Map.of(variables.point, POINT, variables.direction, DIRECTION));
        this.pointSize = variables.shape.size();
        this.steps = new Step[nodes.size() + 2];
        this.constants = new DMatrixRMaj[steps.length];
        // All buffers are counted before any constant is computed, so that a refusal comes at once.
        for (Node node : nodes) {
            if (slots.putIfAbsent(node, slots.size()) == null && !node.isConstant()) {
                variables.graph.reserve(node);
                steps[slotOf(node, slots)] = step(node, uses, slots);
            }
        }
        for (Node node : nodes) {
            if (node.isConstant()) {
                constants[slotOf(node, slots)] = variables.graph.value(node);
            }
        }
        this.outputs = new Output[roots.size()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = output(slotOf(roots.get(i), slots), (int) roots.get(i).size());
        }
        variables.graph.release();
    }

    private static Map<Node, Integer> countUses(List<Node> roots, List<Node> nodes) {
        List<Node> used = new ArrayList<>(roots);
        for (Node node : nodes) {
            used.addAll(node.inputs());
        }
        Map<Node, Integer> uses = new HashMap<>();
        for (Node node : used) {
            uses.put(node, uses.getOrDefault(node, 0) + 1);
        }
        return uses;
    }

    private static Step step(Node node, Map<Node, Integer> uses, Map<Node, Integer> slots) {
        Kernel fused = fuse(node, uses);
        List<Node> inputs = fused == null ? node.inputs() : node.inputs().get(0).inputs();
        int[] operands = new int[inputs.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = slotOf(inputs.get(i), slots);
        }
        return new Step(node, operands, fused);
    }

    /** Returns one kernel for a multiple of a product that nothing else needs. */
    private static @Nullable Kernel fuse(Node node, Map<Node, Integer> uses) {
        Node input = node.inputs().get(0);
        return node instanceof Combination multiple && multiple.isMultiple() && uses.getOrDefault(input, 0) == 1
                ? input.scaledKernel(multiple.coefficient(0))
                : null;
    }

    private static int slotOf(Node node, Map<Node, Integer> slots) {
        return slots.getOrDefault(node, -1);
    }

    private Output output(int root, int size) {
        boolean[] needed = new boolean[steps.length];
        needed[root] = true;
        for (int slot = root; slot >= 0; slot--) {
            if (needed[slot] && steps[slot] != null) {
                for (int operand : steps[slot].operands) {
                    needed[operand] = true;
                }
            }
        }
        return new Output(root, size, select(needed, false), select(needed, true));
    }

    private int[] select(boolean[] needed, boolean directional) {
        int[] selected = new int[steps.length];
        int count = 0;
        for (int slot = 0; slot < steps.length; slot++) {
            if (needed[slot] && steps[slot] != null && steps[slot].node.isDirectional() == directional) {
                selected[count++] = slot;
            }
        }
        return Arrays.copyOf(selected, count);
    }
}
