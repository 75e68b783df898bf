package dev.orthant.api.plugin;

/** The plugin that was asked for cannot be used. The message names its jar. */
public final class PluginException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    PluginException(String message) {
        super(message);
    }
}
