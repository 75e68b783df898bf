package dev.orthant.api.control;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.solver.Result;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Lets a control loop that owns the clock drive a search. Once a period the loop hands in the outputs and gets the inputs.
 *
 * <p>The search is ordinary code on a {@link Plant}, so any solver serves. It has a thread of its own, but runs only while
 * {@link #next} waits for it. Law: it meets the same readings, and so ends the same, as if it drove the plant itself.
 */
public final class Controller implements AutoCloseable {
    private final Datasheet datasheet;
    private final DMatrixRMaj latestOutput;
    private final DMatrixRMaj heldInput;
    private final Semaphore searchMayRun = new Semaphore(0);
    private final Semaphore loopMayRun = new Semaphore(0);
    private final Thread thread;
    // The semaphores order every access to these.
    private @Nullable Result result;
    private @Nullable Throwable failure;
    private boolean isStarted;
    private boolean isClosed;

    private Controller(Datasheet datasheet, Function<Plant, Result> search) {
        this.datasheet = datasheet;
        this.latestOutput = new DMatrixRMaj(datasheet.outputs(), 1);
        this.heldInput = new DMatrixRMaj(datasheet.inputs(), 1);
        this.thread = new Thread(() -> run(search), "orthant-controller");
        thread.setDaemon(true);
    }

    /** Makes a controller for a search whose solution is the plant's input. The first call of {@link #next} begins it. */
    public static Controller of(Datasheet datasheet, Function<Plant, Result> search) {
        return new Controller(datasheet, search);
    }

    /**
     * Takes the outputs at this moment, and writes the inputs to hold for the next period. Once the search has ended, those
     * are its solution. What the search throws is thrown here.
     */
    public void next(DMatrixRMaj output, DMatrixRMaj input) {
        if (isClosed) {
            throw new IllegalStateException("the controller is closed");
        }
        if (output.getNumElements() != datasheet.outputs() || input.getNumElements() != datasheet.inputs()) {
            throw new InvalidInputException(
                    "the plant has " + datasheet.outputs() + " outputs and " + datasheet.inputs() + " inputs, not "
                            + output.getNumElements() + " and " + input.getNumElements());
        }
        copy(output, latestOutput);
        resume();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        copy(heldInput, input);
    }

    /** Returns the result, once the search has ended. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Abandons a search that has not ended, and frees its thread. */
    @Override
    public void close() {
        isClosed = true;
        if (isStarted) {
            resume();
        }
    }

    private void resume() {
        if (result != null || failure != null) {
            return;
        }
        if (isStarted) {
            searchMayRun.release();
        } else {
            isStarted = true;
            thread.start();
        }
        loopMayRun.acquireUninterruptibly();
    }

    private void run(Function<Plant, Result> search) {
        try {
            Result found = search.apply(new Link());
            copy(found.x(), heldInput);
            result = found;
        } catch (Throwable thrown) {
            failure = thrown;
        } finally {
            loopMayRun.release();
        }
    }

    private static void copy(DMatrixRMaj from, DMatrixRMaj to) {
        System.arraycopy(from.data, 0, to.data, 0, to.getNumElements());
    }

    /** The plant as the search sees it: time passes by handing control back to the loop. */
    private final class Link implements Plant {
        @Override
        public Datasheet datasheet() {
            return datasheet;
        }

        @Override
        public void setInput(DMatrixRMaj input) {
            copy(input, heldInput);
        }

        @Override
        public void advance(int periods) {
            for (int k = 0; k < periods && !isClosed; k++) {
                loopMayRun.release();
                searchMayRun.acquireUninterruptibly();
            }
            if (isClosed) {
                throw new CancellationException("the controller is closed");
            }
        }

        @Override
        public void read(DMatrixRMaj output) {
            copy(latestOutput, output);
        }
    }
}
