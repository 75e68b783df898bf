package dev.orthant.api.picture;

/** Something that a report draws. Laws: it never changes, and its words are plain text, never markup. */
public interface Picture {
    String title();
}
