package dev.orthant.app.table;

import dev.orthant.api.solver.Trial;
import dev.orthant.app.output.ComparisonReport;
import java.util.List;

/**
 * The ways to write the table of a {@link dev.orthant.api.solver.Comparison}.
 *
 * <p>Laws: names stay text, whatever characters they hold. JSON and CSV give numbers in full; the others round them.
 */
public enum TableFormat {
    TEXT,
    JSON,
    CSV,
    MARKDOWN,
    LATEX;

    /** Returns whole lines, with a row for each trial. */
    public String format(List<Trial> trials) {
        return ComparisonReport.of(trials).as(name());
    }
}
