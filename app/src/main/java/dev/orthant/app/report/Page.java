package dev.orthant.app.report;

import com.google.common.html.HtmlEscapers;
import dev.orthant.api.picture.Diagram;
import dev.orthant.api.picture.GreyImage;
import dev.orthant.api.solver.Trial;
import dev.orthant.app.output.ComparisonReport;
import dev.orthant.app.output.ComparisonTable;
import dev.orthant.app.output.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One self-contained HTML page. It has no script, and its policy forbids every request. */
public final class Page {
    private static final int LONGEST_SIDE = 512;

    private final StringBuilder html = new StringBuilder();
    private final Gallery gallery;
    private int charts;
    private List<String> listed = List.of();

    private Page(Gallery gallery) {
        this.gallery = gallery;
    }

    /** The problem's keys are those of its file, with their values abridged. */
    public static String of(String title, Map<String, String> problem, ComparisonReport runs, Gallery gallery) {
        Page page = new Page(gallery);
        page.head(title);
        page.verdict(runs.trials());
        page.table(runs);
        page.figures("The picture", gallery.pictures);
        page.figures("Convergence", gallery.plots);
        if (!gallery.plots.isEmpty()) {
            page.html.append(
                    "<p class=\"note\">A figure of exactly 0 has no place on a logarithmic axis, and is left out.</p>\n");
        }
        page.element("h2", "The problem");
        page.pairs(problem);
        page.element("h2", "Settings and results");
        runs.trials().forEach(trial -> page.result(trial, runs));
        return page.html.append("</main></body></html>\n").toString();
    }

    private void head(String title) {
        html.append("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """);
        element("title", title + " – Orthant");
        try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            html.append("<style>")
                    .append(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .append("</style></head><body><main>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        element("h1", title);
    }

    private void verdict(List<Trial> trials) {
        html.append(
                trials.stream().anyMatch(Verdict::isSolved) ? "<p class=\"verdict good\">" : "<p class=\"verdict\">");
        html.append(escape(Verdict.of(trials))).append("</p>\n");
        if (trials.size() == 1) {
            trials.get(0).result().ifPresent(result -> result.notes().forEach(note -> element("p", note)));
        }
    }

    private void table(ComparisonReport runs) {
        ComparisonTable table = runs.table();
        html.append("<div class=\"wide\"><table><tr>");
        for (int column = 0; column < table.headers().size(); column++) {
            cell("th", table.isNumeric(column), escape(table.headers().get(column)));
        }
        for (int row = 0; row < runs.trials().size(); row++) {
            html.append("</tr>\n<tr>");
            List<String> cells = table.rounded(row);
            for (int column = 0; column < cells.size(); column++) {
                String pen =
                        column == 0 ? gallery.pens.swatch(runs.trials().get(row).name()) : "";
                cell("td", table.isNumeric(column), pen + escape(cells.get(column)));
            }
        }
        html.append("</tr></table></div>\n");
    }

    private void cell(String tag, boolean isNumeric, String content) {
        html.append('<')
                .append(tag)
                .append(isNumeric ? " class=\"number\">" : ">")
                .append(content)
                .append("</")
                .append(tag)
                .append('>');
    }

    private void figures(String heading, List<Figure> figures) {
        if (figures.isEmpty()) {
            return;
        }
        element("h2", heading);
        listed = List.of();
        html.append("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            html.append("<figure>");
            element("figcaption", figure.title());
            if (figure.picture() instanceof Diagram diagram) {
                html.append(Svg.of(Charts.of(figure, diagram, gallery.pens, false), "chart" + ++charts + "-"));
                legend(Charts.namesIn(diagram));
            } else if (figure.picture() instanceof GreyImage image) {
                html.append("<img alt=\"").append(escape(figure.title())).append("\" src=\"data:image/png;base64,");
                html.append(Base64.getEncoder().encodeToString(Bitmaps.of(image, LONGEST_SIDE)))
                        .append("\">");
            }
            html.append("</figure>\n");
        }
        html.append("</div>\n");
    }

    private void legend(List<String> names) {
        // A long legend is not repeated.
        if (names.size() > 1 && (names.size() <= 4 || !listed.containsAll(names))) {
            listed = names;
            html.append("<p class=\"legend\">");
            names.forEach(name -> html.append("<span>")
                    .append(gallery.pens.swatch(name))
                    .append(escape(name))
                    .append("</span> "));
            html.append("</p>");
        }
    }

    private void result(Trial trial, ComparisonReport runs) {
        html.append(runs.trials().size() == 1 ? "<details open>" : "<details>");
        element("summary", trial.name());
        pairs(runs.settingsOf(trial));
        element("pre", runs.textOf(trial));
        html.append("</details>\n");
    }

    private void pairs(Map<String, String> pairs) {
        html.append("<dl>");
        pairs.forEach((key, value) -> {
            element("dt", key);
            element("dd", value);
        });
        html.append("</dl>\n");
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(SafeText.lines(text));
    }
}
