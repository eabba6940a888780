package dev.trawl.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.PatternList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternListTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void marksLineEndsAndBlankLinesAreNotPatterns(String encoding) throws IOException {
    byte[] list = "\uFEFFcafé\r\n \n\uFEFFa b \rlast".getBytes(encoding);
    assertThat(PatternList.read(new ByteArrayInputStream(list)))
        .containsExactly("café", "a b ", "last");
  }

  @Test
  void anotherEncodingIsRefusedWithItsLine() {
    assertThatThrownBy(
            () -> PatternList.read(new ByteArrayInputStream("a\ncafé\n".getBytes(ISO_8859_1))))
        .hasMessageContaining("Line 2: not valid UTF-8");
  }
}
