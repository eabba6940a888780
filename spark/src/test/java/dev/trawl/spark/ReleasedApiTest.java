package dev.trawl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.verify.release.Signatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  @Test
  void everyReleasedSignatureStillHolds() throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released/spark.txt"));
    assertThat(released).isNotEmpty();
    assertThat(Signatures.broken(released)).isEmpty();
  }
}
