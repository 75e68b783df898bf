package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, which opens a page in a frame and measures what it shows. */
final class Browser {
    private static final String PROBE = """
            <!DOCTYPE html><link rel="icon" href="data:,"><output></output>
            <iframe src="%s" width="%d" height="900" onload="
              const page = this.contentDocument;
              const figures = [...page.querySelectorAll('figure > svg, figure > img')];
              const isDrawn = f => f.clientWidth > 250 && (f.naturalWidth > 0
                  || [...f.querySelectorAll('path')].filter(p => p.getTotalLength() > 5).length > 5);
              document.querySelector('output').textContent = [
                'figures=' + figures.length,
                'blank=' + figures.filter(f => !isDrawn(f)).length,
                'requests=' + this.contentWindow.performance.getEntriesByType('resource').length,
                'overflow=' + (page.documentElement.scrollWidth - page.documentElement.clientWidth)].join(' ');
            "></iframe>
            """;

    /** What the probe measured, and the lines of the console. */
    record View(String measures, List<String> console) {}

    private Browser() {}

    static Optional<Path> find() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "google-chrome")))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static View open(Path page, int width) throws IOException, InterruptedException {
        Path probe = Files.writeString(page.resolveSibling("probe.html"), PROBE.formatted(page.getFileName(), width));
        Path dom = page.resolveSibling("dom.txt");
        Path log = page.resolveSibling("log.txt");
        Process browser = new ProcessBuilder(
                        find().orElseThrow().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--allow-file-access-from-files",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + page.resolveSibling("profile"),
                        "--dump-dom",
                        probe.toUri().toString())
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return new View(
                Files.readString(dom).replaceAll("(?s).*<output>(.*?)</output>.*", "$1"),
                Files.readAllLines(log).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList());
    }
}
