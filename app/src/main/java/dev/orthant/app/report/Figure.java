package dev.orthant.app.report;

import dev.orthant.api.picture.Picture;
import java.util.Locale;

/** A picture, and how its axes are scaled. On a logarithmic axis the picture holds the exponents. */
record Figure(Picture picture, String title, boolean isLogX, boolean isLogY) {
    Figure(Picture picture, String title) {
        this(picture, title, false, false);
    }

    /** Returns a name for a file, in which no user's character can do harm. */
    String slug() {
        String slug =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.]+", "-").replaceAll("^(the-|[-.])+|[-.]+$", "");
        return slug.isEmpty() ? "picture" : slug.substring(0, Math.min(80, slug.length()));
    }
}
