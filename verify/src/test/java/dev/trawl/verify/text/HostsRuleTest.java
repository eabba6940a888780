package dev.trawl.verify.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.ByteFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.verify.support.Pieces;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostsRuleTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
    2001:db8::1, 2001:db8::1:5, 0
    2001:db8::1, fd00:2001:db8::1, 0
    2001:db8::, 2001:db8::1, 0
    ::1, 2001:db8::1, 0
    2001:db8::1, source:2001:db8::1: refused, 1
    2001:db8::1, [2001:db8::1]:443 2001:db8::1.443, 2
    192.0.2.7, 192.0.2.7->192.0.2.7.80->x 192.0.2.7-b, 2
    bad.test, bad.test->x, 1
    bad.test, \\u003cbad.test \\x22bad.test \\x41bad.test \\u0041bad.test \\x2ebad.test, 2
    bad.test, ^[1;36mbad.test \\x1b[0mbad.test ^[Kbad.test [36mbad.test, 3
    1..2.3, 1..2.3.80, 0
    bad.test, ^[1Gbad.test ^[?25lbad.test ^(Bbad.test ^7bad.test ^[2 qbad.test #033[1Abad.test 1Gbad.test (Bbad.test, 6
    ample.test, C:\\example.test, 0
    bad.test, a#012bad.test #011bad.test \\012bad.test \\101bad.test #12bad.test #100bad.test #018bad.test \\056bad.test, 3
    .link, a.link b.c.link:80 link .link /.link a.link.test a.linked \\n.link ^[0m.link, 2
    .a.test, .a.test b.a.test a.test, 2
    1.2.3.456, 1.2.3.456.80, 0
    """)
  void anOccurrenceIsAWholeNameOrAddress(String pattern, String written, int count) {
    String text = " ".repeat(100) + written.replace('^', '\033');
    TextSearcher searcher = Trawl.builder().wordRule(WordRule.hosts()).build(pattern);
    assertThat(searcher.findAll(text)).hasSize(count);

    Pieces pushed = new Pieces();
    try (ByteFeed feed = searcher.utf8().feed(pushed)) {
      for (byte b : text.getBytes(UTF_8)) {
        feed.push(new byte[] {b});
      }
    }
    assertThat(pushed.matches).isEqualTo(searcher.findAll(text));
  }
}
