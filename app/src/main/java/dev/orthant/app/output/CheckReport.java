package dev.orthant.app.output;

import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.problem.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The result of {@code check}.
 *
 * @param problem the name of the problem type
 */
public record CheckReport(String problem, Shape shape, Declaration solver, List<Finding> findings) implements Report {
    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.outcome() == Finding.Outcome.FAILED);
    }

    @Override
    public Object json() {
        List<Object> checks = new ArrayList<>();
        for (Finding finding : findings) {
            Map<String, Object> check = new LinkedHashMap<>();
            check.put("subject", finding.subject());
            check.put("outcome", outcome(finding));
            check.put("message", finding.message());
            checks.add(check);
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", status());
        fields.put("problem", problem);
        fields.put("solver", solver.name());
        fields.put("assumptions", solver.assumptions());
        fields.put("checks", checks);
        return fields;
    }

    @Override
    public String text() {
        Grid grid = new Grid();
        grid.add("problem", problem + ", with x of shape " + shape);
        grid.add("solver", solver.name());
        grid.add("assumes", solver.assumptions());
        for (Finding finding : findings) {
            grid.add(finding.subject(), outcome(finding) + ": " + finding.message());
        }
        grid.add("status", status());
        return grid.text("");
    }

    private String status() {
        return passed() ? "passed" : "failed";
    }

    private static String outcome(Finding finding) {
        return finding.outcome().name().toLowerCase(Locale.ROOT);
    }
}
