package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Lets an immutable operator reuse its buffers. A thread that finds them taken, or made for another shape, makes new ones. */
public final class Spare<T> {
    private final Function<Shape, T> maker;
    private final AtomicReference<@Nullable Kept<T>> idle = new AtomicReference<>();

    private record Kept<T>(Shape shape, T buffers) {}

    public Spare(Function<Shape, T> maker) {
        this.maker = maker;
    }

    /** Lends buffers for points like x. */
    public void use(DMatrixRMaj x, Consumer<T> work) {
        Kept<T> kept = idle.getAndSet(null);
        if (kept == null || kept.shape.rows() != x.numRows || kept.shape.columns() != x.numCols) {
            Shape shape = Shape.of(x);
            kept = new Kept<>(shape, maker.apply(shape));
        }
        work.accept(kept.buffers);
        idle.set(kept);
    }
}
