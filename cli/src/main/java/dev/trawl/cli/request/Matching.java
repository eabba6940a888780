package dev.trawl.cli.request;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a match.
 *
 * @param kind null leaves it to the command, or to a saved searcher
 */
public record Matching(
    @Nullable MatchKind kind,
    boolean ignoreCase,
    boolean wholeWords,
    Engine engine,
    boolean hex,
    Writing writing) {}
