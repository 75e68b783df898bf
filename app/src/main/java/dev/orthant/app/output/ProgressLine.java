package dev.orthant.app.output;

import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Progress;
import java.io.PrintStream;

/** One line on a terminal that follows a long run, and is erased on closing. A short run never shows it. */
public final class ProgressLine implements Observer, AutoCloseable {
    private static final double DELAY_SECONDS = 0.5;
    private static final double INTERVAL_SECONDS = 0.1;
    private static final String ERASE = "\r\033[K";

    private final PrintStream terminal;
    private double due = DELAY_SECONDS;
    private boolean showing;

    public ProgressLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public void observe(Progress progress) {
        if (progress.iteration() == 0) {
            // A comparison has begun its next run.
            due = DELAY_SECONDS;
        }
        if (progress.seconds() >= due) {
            due = progress.seconds() + INTERVAL_SECONDS;
            showing = true;
            show("step " + progress.iteration()
                    + (Double.isNaN(progress.value()) ? "" : "  value " + Numerals.of(progress.value(), 10))
                    + "  residual " + Numerals.of(progress.residual(), 2)
                    + "  " + (long) progress.seconds() + " s");
        }
    }

    @Override
    public void close() {
        if (showing) {
            showing = false;
            show("");
        }
    }

    private void show(String line) {
        terminal.print(ERASE + line);
        terminal.flush();
    }
}
