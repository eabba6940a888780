package dev.trawl.verify.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.PatternList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
    0.0.0.0 a.test b.test # why~127.0.0.1 localhost~:: a.test ¦ a.test b.test
    *.a.test~.b.test~c.test.~d[.]test~e(dot)test~192.0.2[.]7~0.0.0.0 ¦ a.test b.test c.test d.test e.test 192.0.2.7
    [Adblock Plus 2.0]~! a.test~||b.test^~||c.test^$third-party~||*.d.test^|~e.test ¦ b.test c.test d.test e.test
    ||a.test^~@@||b.test^~c.test##.ad~##.ad~||d.test/ads~||e.test^$domain=f.test~||g.test^$badfilter~||ads.~-ad-~/ad[0-9]/ ¦ a.test
    address=/a.test/b.test/0.0.0.0~address=/c.test/#~local=/d.test/~server=/e.test/#~address=/#/~cache-size=9 ¦ a.test b.test c.test d.test
    server:~local-zone: "a.test." always_nxdomain ¦ a.test
    203.0.113.9\t3~198.51.100.4 2~2001:db8::7 12~17 ¦ 203.0.113.9 198.51.100.4 2001:db8::7
    0.0.0.0 192.0.2.4~0.0.0.0 b.test ; the ad server~[tracking]~Malware ¦ 192.0.2.4 b.test
    0.0.0.0 a.test~0.0.0.0 b.test~192.0.2.9 printer.test ¦ a.test b.test
    0.0.0.0 a.test adserver~0.0.0.0 b.test (the ad server)~192.0.2.4 3.0 ¦ a.test adserver b.test 192.0.2.4
    192.0.2.9 a.test~192.0.2.9 b.test ¦ a.test b.test
    ||a.test^$ping~||b.test^$script,third-party~||c.test^$doc,3p~||d.test^$removeparam~||e.test^$all,important ¦ c.test e.test
    ||a.test^$3p~||a.test^$third-party,badfilter~||b.test^~||b.test^$popup,badfilter ¦ b.test
    local-zone: "a.test" transparent~local-zone: "b.test" nodefault~local-zone: "c.test" static~local-zone: "d.test" redirect~local-data: "d.test A 192.0.2.1"~local-data: "e.test A 0.0.0.0" ¦ c.test e.test
    server=/a.test/192.0.2.53~server=/b.test/#~server=/c.test/~address=/d.test/192.0.2.1 ¦ c.test
    $TTL 30~$ORIGIN rpz.test.~@ IN SOA ns.test. admin.test. (~1 3600~600 86400 30 )~ IN NS localhost.~a.test CNAME .~*.b.test 30 IN CNAME *.~c.test CNAME rpz-passthru.~d.test.rpz.test. CNAME rpz-drop.~32.1.2.0.192.rpz-ip CNAME . ¦ a.test b.test d.test
    """)
  void aBlocklistGivesItsNames(String list, String names) throws IOException {
    assertThat(
            PatternList.readHosts(
                new ByteArrayInputStream(list.replace("~", "\r\n").getBytes(UTF_8))))
        .containsExactly(names.split(" "));
  }
}
