package dev.trawl.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @ParameterizedTest
  @CsvSource({"123,123", "500k,500000", "64MB,64000000", "1.5 g,1500000000"})
  void sizesAreDecimal(String size, long bytes) {
    assertThat(CompareCommand.parseSize(size)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1m", "1,5g", "lots"})
  void anythingElseIsRefused(String size) {
    assertThatThrownBy(() -> CompareCommand.parseSize(size)).hasMessageContaining("not a size");
  }
}
