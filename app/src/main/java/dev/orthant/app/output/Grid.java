package dev.orthant.app.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rows of cells in aligned columns. */
final class Grid {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();
    private final Set<Integer> rightAligned = new HashSet<>();

    void add(List<String> cells) {
        List<String> row = new ArrayList<>();
        for (String cell : cells) {
            if (widths.size() == row.size()) {
                widths.add(0);
            }
            widths.set(row.size(), Math.max(widths.get(row.size()), cell.length()));
            row.add(SafeText.line(cell));
        }
        rows.add(row);
    }

    /** Adds lines in the second column, with a label beside the first of them. */
    void add(String label, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            add(List.of(i == 0 ? label : "", lines.get(i)));
        }
    }

    void add(String label, String line) {
        add(List.of(label, line));
    }

    void alignRight(int column) {
        rightAligned.add(column);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths.get(column) - cell.length());
                line.append(rightAligned.contains(column) ? padding + cell : cell + padding)
                        .append(GAP);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    String text(String indent) {
        StringBuilder text = new StringBuilder();
        for (String line : lines()) {
            text.append(indent).append(line).append('\n');
        }
        return text.toString();
    }
}
