package dev.orthant.testkit;

import java.util.concurrent.locks.LockSupport;
import org.ejml.data.DMatrixRMaj;

/** A buffer that is harmless on one thread, and that holds its content long enough for others to overwrite it. */
final class SharedScratch {
    private volatile DMatrixRMaj content;

    DMatrixRMaj pass(DMatrixRMaj x) {
        content = x.copy();
        LockSupport.parkNanos(2_000_000);
        return content;
    }
}
