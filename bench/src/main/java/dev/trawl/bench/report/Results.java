package dev.trawl.bench.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import dev.trawl.cli.console.Failure;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole run, as {@code results.json} holds it. The report is made from this alone.
 *
 * @param subject what was searched, in words
 * @param maxMemory the most that a recommended contender may retain
 * @param setting the machine, the JVM and the versions
 * @param notes advice on the run, which version 1 lacks
 */
public record Results(
    int version,
    String subject,
    long maxMemory,
    Map<String, String> setting,
    @Nullable List<String> notes,
    List<Result> results) {
  /** The version of the file's format. */
  public static final int VERSION = 7;

  /** The name of a workload that the user gave. */
  public static final String OWN_DATA = "your data";

  /** Reads a file that {@link #write} wrote. */
  public static Results read(Path file) {
    try {
      Results read =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(Files.readString(file), Results.class);
      if (read != null && read.version > VERSION) {
        throw new Failure(file + " is from a newer release: upgrade Trawl");
      }
      if (read == null || !read.isWhole()) {
        throw new JsonParseException("a part is missing");
      }
      return read;
    } catch (JsonParseException | NumberFormatException | CharacterCodingException e) {
      throw new Failure(file + " is not a whole results.json from trawl compare");
    } catch (IOException e) {
      throw new Failure(file, e);
    }
  }

  /** Gson leaves null wherever a value is missing, or names no constant. */
  private boolean isWhole() {
    return version >= 1
        && Stream.of(subject, setting, results).allMatch(Objects::nonNull)
        && !setting.containsValue(null)
        && (notes == null || notes.stream().allMatch(Objects::nonNull))
        && !results.isEmpty()
        && results.stream().allMatch(result -> result != null && result.isWhole());
  }

  /** Writes the run as JSON. */
  public void write(Path file) throws IOException {
    Files.writeString(file, new GsonBuilder().setPrettyPrinting().create().toJson(this) + "\n");
  }

  /** Says what disturbed the run, unless it was steady enough to rank its contenders. */
  Optional<String> noise() {
    List<Result> timed = results.stream().filter(Result::ran).toList();
    double share =
        timed.stream()
            .flatMap(result -> Stream.ofNullable(result.coreShare()))
            .mapToDouble(each -> each)
            .average()
            .orElse(1);
    if (share < Result.STEADY_SHARE) {
      return Optional.of("other work took " + Math.round(100 * (1 - share)) + "% of the core");
    }
    List<Result> repeated = timed.stream().filter(result -> result.forks() > 1).toList();
    List<Result> judged = repeated.isEmpty() ? timed : repeated;
    double widest = judged.stream().mapToDouble(Result::spread).max().orElse(1);
    return 3 * judged.stream().filter(Result::isNoisy).count() > judged.size()
        ? Optional.of("the same search varied in speed by up to " + Figures.ratio(widest))
        : Optional.empty();
  }

  List<Heat> heats(Group... groups) {
    return Heat.allOf(results, groups);
  }
}
