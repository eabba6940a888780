package dev.trawl.cli.lists;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the lists are to be read. A null leaves the choice to the reader.
 *
 * @param columns the names or numbers of a table's patterns, and then of its replacements
 * @param comments what a line that is left out begins with
 */
public record Reading(
    @Nullable ListFormat format,
    @Nullable ListFormat exceptFormat,
    List<String> columns,
    @Nullable String delimiter,
    @Nullable Charset encoding,
    boolean trim,
    List<String> comments) {}
