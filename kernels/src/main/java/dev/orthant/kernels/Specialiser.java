package dev.orthant.kernels;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Makes copies of a vector kernel for several layouts.
 *
 * <p>The JIT compiler emits vector instructions only where the species is a constant. So that one source can serve
 * every layout, its class is loaded once for each, as a hidden class that reads its layout when it is initialised.
 */
final class Specialiser {
    private static final Map<String, Object> COPIES = new HashMap<>();

    private Specialiser() {}

    /** Returns how many doubles this processor's widest vector holds, up to a limit, or 1 without the Vector API. */
    static int lanes(int most) {
        try {
            return Math.min(most, DoubleVector.SPECIES_PREFERRED.length());
        } catch (LinkageError moduleNotAdded) {
            return 1;
        }
    }

    /** Returns an instance of the template's one copy with this layout. */
    static synchronized <K> K copy(Class<K> kind, Class<? extends K> template, Layout layout) {
        // A record as a key would first have to link its hashCode, which takes longer than the rest.
        String key = template.getName() + layout.lanes() + "x" + layout.vectors();
        return kind.cast(COPIES.computeIfAbsent(key, absent -> load(template, layout)));
    }

    private static Object load(Class<?> template, Layout layout) {
        try (InputStream code = template.getResourceAsStream(template.getSimpleName() + ".class")) {
            byte[] bytes = Objects.requireNonNull(code).readAllBytes();
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(bytes, layout, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("cannot copy " + template.getName(), e);
        }
    }

    /** Returns the layout of the copy that owns this lookup. */
    static Layout layout(MethodHandles.Lookup copy) {
        try {
            return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, Layout.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("not a copy of a kernel: " + copy, e);
        }
    }

    static VectorSpecies<Double> species(Layout layout) {
        return VectorSpecies.of(double.class, VectorShape.forBitSize(layout.lanes() * Double.SIZE));
    }

    /**
     * Returns the exact class of a species' vectors, to which a kernel casts every operand of a vector operation.
     * Otherwise JDK 17 relies on the Vector API's own profiles, and boxes if they are still empty or show two species.
     */
    static Class<? extends DoubleVector> exactType(VectorSpecies<Double> species) {
        return species.vectorType().asSubclass(DoubleVector.class);
    }
}
