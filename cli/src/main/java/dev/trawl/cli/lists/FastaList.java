package dev.trawl.cli.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The records of a FASTA file, each a pattern with a name. */
final class FastaList {
  private static final Pattern NOT_BASES = Pattern.compile("[\\d\\s\\h]+|;.*");

  private FastaList() {}

  static List<Entry> parse(List<Entry> lines) {
    List<Entry> records = new ArrayList<>();
    Entry header = null;
    StringBuilder bases = new StringBuilder();
    for (Entry line : lines) {
      // A header may follow a sequence at once, where files without a last line end were joined.
      String[] parts = isRemark(line.text()) ? new String[] {""} : line.text().split(">", 2);
      bases.append(NOT_BASES.matcher(parts[0]).replaceAll(""));
      if (header == null && !bases.isEmpty()) {
        throw line.failure("expected a FASTA header, which begins with >");
      }
      if (parts.length > 1) {
        end(header, bases, records);
        header = new Entry(line.source(), line.number(), parts[1].strip().split("\\s", 2)[0]);
      }
    }
    end(header, bases, records);
    return records;
  }

  private static boolean isRemark(String line) {
    return line.strip().startsWith(";") || line.strip().startsWith("#");
  }

  private static void end(@Nullable Entry header, StringBuilder bases, List<Entry> records) {
    if (header != null) {
      if (bases.isEmpty()) {
        throw header.failure("the record has no sequence");
      }
      String name = header.text().isEmpty() ? null : header.text();
      records.add(new Entry(header.source(), header.number(), bases.toString(), null, name));
      bases.setLength(0);
    }
  }
}
