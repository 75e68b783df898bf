package dev.orthant.app.plugins;

import dev.orthant.api.plugin.Registry;
import java.lang.module.ModuleDescriptor;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orthant's version, and whether a plugin wants a later one. The API grows only with the first two numbers. */
public final class ApiVersion {
    private static final String API = "dev.orthant.api";

    private ApiVersion() {}

    public static String current() {
        ModuleDescriptor descriptor = Registry.class.getModule().getDescriptor();
        String packaged = Registry.class.getPackage().getImplementationVersion();
        return (descriptor == null ? Optional.ofNullable(packaged) : descriptor.rawVersion())
                .orElse("(development build)");
    }

    static Optional<String> compiledAgainst(ModuleDescriptor plugin) {
        return plugin.requires().stream()
                .filter(requires -> requires.name().equals(API))
                .flatMap(requires -> requires.rawCompiledVersion().stream())
                .findFirst();
    }

    static boolean isNewer(String wanted) {
        return rank(current()) >= 0 && rank(wanted) > rank(current());
    }

    private static long rank(String version) {
        Matcher numbers = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?").matcher(version.strip());
        if (!numbers.lookingAt()) {
            return -1;
        }
        return (Long.parseLong(numbers.group(1)) << 32)
                + Long.parseLong(Objects.requireNonNullElse(numbers.group(2), "0"));
    }
}
