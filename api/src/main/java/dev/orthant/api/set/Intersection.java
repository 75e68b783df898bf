package dev.orthant.api.set;

import java.util.List;

/** The capability of a set to show the sets that it is cut from. Law: its members are those that lie in all of them. */
@FunctionalInterface
public interface Intersection {
    List<ConvexSet> parts();
}
