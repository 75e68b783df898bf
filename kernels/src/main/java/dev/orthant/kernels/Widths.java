package dev.orthant.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A microkernel for blocks of any width, with a vector form for each range of widths. */
final class Widths<K extends Microkernel> {
    /** The greatest width of each range; the last stands for all beyond. */
    private static final int[] RANGES = {4, 7, 8, 12, 16, 24, 32, 48};

    private static final int COMMON = 16;

    private final K scalar;
    private final List<Tiered<K>> forms = new ArrayList<>();

    Widths(K scalar, IntFunction<Tiered<K>> formForWidth) {
        this.scalar = scalar;
        for (int width : RANGES) {
            forms.add(formForWidth.apply(width));
        }
    }

    /** Returns the kernel for this many columns, in a product of this many multiply-adds. */
    @SuppressWarnings("ReferenceEquality")
    K choose(int columns, long work) {
        if (columns < Layout.NARROW) {
            return scalar;
        }
        K best = form(columns).forWork(work);
        // Until its own form is compiled, a wide block is served by the one that is warmed first.
        return best == scalar && columns >= Layout.WIDE ? form(COMMON).forWork(0) : best;
    }

    void warmUp() {
        form(COMMON).warmUp();
    }

    List<Tiered<K>> forms() {
        return forms;
    }

    private Tiered<K> form(int columns) {
        int range = 0;
        while (range < RANGES.length - 1 && RANGES[range] < columns) {
            range++;
        }
        return forms.get(range);
    }
}
