package dev.trawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.ibm.icu.text.IDNA;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternListTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void marksLineEndsAndBlankLinesAreNotPatterns(String encoding) throws IOException {
    byte[] list = "\uFEFFcafé\r\n \n\uFEFFa b \rlast\u001A".getBytes(encoding);
    assertThat(PatternList.read(new ByteArrayInputStream(list)))
        .containsExactly("café", "a b", "last");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      value = {
        "edges ¦ '\u00A0otter77 \u200B~\u200Eheron\t' ¦ otter77~heron",
        "what belongs to a last character ¦ ❤\uFE0F~ന്\u200D~\u200B ¦ ❤\uFE0F~ന്\u200D~\u200B",
        "comments ¦ ##~# Fruit~plum~#tag ¦ plum~#tag",
        "signs ¦ '# ~##~C#' ¦ #~##~C#",
        "repeats ¦ plum~fig~plum ¦ plum~fig",
        "spellings ¦ Jose\u0301~A\u00A0B~A B ¦ Jose\u0301~A\u00A0B~A B~José"
      })
  void aLineIsReadAsItWasMeant(String kind, String list, String patterns) throws IOException {
    assertThat(PatternList.read(new ByteArrayInputStream(list.replace('~', '\n').getBytes(UTF_8))))
        .as(kind)
        .containsExactly(patterns.split("~"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[\"a\",\n\"b\"]", "0.0.0.0 a.test", "a,1\nb,2", ">p\nGATTACA", "<html>"})
  void anotherFormatIsRefused(String list) {
    assertThatIOException()
        .isThrownBy(() -> PatternList.read(new ByteArrayInputStream(list.getBytes(UTF_8))))
        .withMessageContaining("looks like");
  }

  @Test
  void aListPastALimitIsRefused(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(1_000_000_001);
    }
    Path wide = Files.writeString(folder.resolve("wide"), "a\r\n" + "b".repeat((1 << 24) + 1));

    assertThatIOException().isThrownBy(() -> PatternList.read(huge)).withMessageContaining("1 GB");
    assertThatIOException()
        .isThrownBy(() -> PatternList.read(wide))
        .withMessageContaining("wide:2: longer than");
  }

  @Test
  void aBlocklistNeedsNoOption(@TempDir Path folder) throws IOException {
    Path one =
        Files.writeString(folder.resolve("one"), "0.0.0.0 t.co\n0.0.0.0 a.test\n0.0.0.0 b.test\n");
    Path two =
        Files.writeString(
            folder.resolve("two"), "||c.test^$important\n||d.test^\n*.e.test CNAME .\n");
    Path three =
        Files.writeString(
            folder.resolve("three"),
            "@@||ok.a.test^\n@@||b.test^\n@@||c.test^\n||d.test^$badfilter\n");
    Trawl.Builder builder = Trawl.builder();
    TextSearcher blocked = builder.buildBlocklist(one, two, three);

    assertThat(
            List.of(
                "microsoft.com",
                "T.co",
                "book.a.test",
                "ok.a.test",
                "b.test",
                "c.test",
                "d.test",
                "x.e.test"))
        .filteredOn(blocked::containsAny)
        .containsExactly("T.co", "book.a.test", "c.test", "x.e.test");
    assertThat(builder.build("t.co").findPatterns("microsoft.com"))
        .as("the builder is as it was")
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<!DOCTYPE html>\n<p>Sign in to\nwifi.example\n</p>", "Please sign in first."})
  void aPageInPlaceOfABlocklistIsRefused(String page, @TempDir Path folder) throws IOException {
    Path list = Files.writeString(folder.resolve("hosts.txt"), page);

    assertThatIOException()
        .isThrownBy(() -> PatternList.readHosts(list))
        .withMessageContaining("hosts.txt");
    assertThatIOException()
        .isThrownBy(() -> Trawl.builder().buildBlocklist(list))
        .withMessageContaining("hosts.txt");
  }

  @Test
  void aRangeCannotBeBlocked(@TempDir Path folder) throws IOException {
    Path list = Files.writeString(folder.resolve("drop"), "198.51.100.7\n192.0.2.0/24\n");

    assertThatIOException()
        .isThrownBy(() -> Trawl.builder().buildBlocklist(list))
        .withMessageContaining("drop:2: ranges");
  }

  @Test
  void anotherEncodingIsRefusedWithItsLine() {
    assertThatThrownBy(
            () -> PatternList.read(new ByteArrayInputStream("a\ncafé\n".getBytes(ISO_8859_1))))
        .hasMessageContaining("Line 2: not valid UTF-8");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
    a hosts file, with a remark and its own machine ¦ 0.0.0.0 a.test b.test # why~127.0.0.1 localhost~:: a.test ¦ a.test b.test
    wildcards, last dots and defanged dots ¦ *.a.test~.b.test~c.test.~d[.]test~e(dot)test~192.0.2[.]7~0.0.0.0 ¦ a.test b.test c.test d.test e.test 192.0.2.7
    Adblock’s rules for whole domains ¦ [Adblock Plus 2.0]~! a.test~||b.test^~||c.test^$third-party~||*.d.test^|~e.test ¦ b.test c.test d.test e.test
    Adblock’s other rules ¦ ||a.test^~@@||b.test^~c.test##.ad~##.ad~||d.test/ads~||e.test^$domain=f.test~||g.test^$badfilter~||ads.~-ad-~/ad[0-9]/ ¦ a.test
    dnsmasq’s addresses ¦ address=/a.test/b.test/0.0.0.0~address=/c.test/#~local=/d.test/~server=/e.test/#~address=/#/~cache-size=9 ¦ a.test b.test c.test d.test
    an Unbound zone ¦ server:~local-zone: "a.test." always_nxdomain ¦ a.test
    addresses with counts ¦ 203.0.113.9\t3~198.51.100.4 2~2001:db8::7 12~17 ¦ 203.0.113.9 198.51.100.4 2001:db8::7 2001:db8:0:0:0:0:0:7 2001:0db8:0000:0000:0000:0000:0000:0007
    headings in a hosts file ¦ 0.0.0.0 192.0.2.4~0.0.0.0 b.test ; the ad server~[tracking]~Malware ¦ 192.0.2.4 b.test
    a real address among sinkholes ¦ 0.0.0.0 a.test~0.0.0.0 b.test~192.0.2.9 printer.test ¦ a.test b.test
    remarks that lack their sign ¦ 0.0.0.0 a.test adserver~0.0.0.0 b.test (the ad server)~192.0.2.4 3.0 ¦ a.test b.test 192.0.2.4
    an address that every line shares ¦ 192.0.2.9 a.test~192.0.2.9 b.test ¦ a.test b.test
    Adblock’s options ¦ ||a.test^$ping~||b.test^$script,third-party~||c.test^$doc,3p~||d.test^$removeparam~||e.test^$all,important ¦ c.test e.test
    badfilter cancels only its own rule ¦ ||a.test^$3p~||a.test^$third-party,badfilter~||b.test^~||b.test^$popup,badfilter ¦ b.test
    Unbound’s zones that answer ¦ local-zone: "a.test" transparent~local-zone: "b.test" nodefault~local-zone: "c.test" static~local-zone: "d.test" redirect~local-data: "d.test A 192.0.2.1"~local-data: "e.test A 0.0.0.0" ¦ c.test e.test
    dnsmasq’s servers ¦ server=/a.test/192.0.2.53~server=/b.test/#~server=/c.test/~address=/d.test/192.0.2.1 ¦ c.test
    a response policy zone ¦ $TTL 30~$ORIGIN rpz.test.~@ IN SOA ns.test. admin.test. (~1 3600~600 86400 30 )~ IN NS localhost.~a.test CNAME .~*.b.test 30 IN CNAME *.~c.test CNAME rpz-passthru.~d.test.rpz.test. CNAME rpz-drop.~32.1.2.0.192.rpz-ip CNAME . ¦ a.test b.test d.test
    top-level domains, bare ¦ .link~*.zip~a.test~0.0.0.0 *.top~.РФ ¦ .link .zip a.test .top .рф .xn--p1ai
    top-level domains, for Adblock ¦ ||loan^~||*.you^$important~||ads~||a.test^ ¦ .loan .you a.test
    top-level domains, for name servers ¦ local=/lan/~address=/.top/a.test/#~local-zone: "zip." refuse~local-data: "desk A 0.0.0.0"~*.mov CNAME . ¦ .lan .top a.test .zip .mov
    letter case, and the machine’s own names ¦ 0.0.0.0 BAD.Test~0.0.0.0 bad.test~127.0.1.1 deskbox~127.0.1.1 desk.lan desk~127.0.0.1 LocalHost ¦ bad.test
    Adblock’s exceptions ¦ ||a.test^~@@||A.test^~||b.test^~@@||b.test^$script~||c.test^$important~@@||c.test^~||d.test^~@@||d.test^~@@||d.test^$badfilter ¦ b.test c.test d.test
    a zone’s passthru ¦ a.test CNAME .~a.test CNAME rpz-passthru.~*.b.test CNAME .~b.test CNAME rpz-passthru.~*.c.test CNAME .~*.c.test CNAME rpz-passthru. ¦ .b.test
    dnsmasq’s names that resolve ¦ address=/a.test/192.0.2.7~local=/A.test/b.test/~server=/c.test/~host-record=c.test,192.0.2.8 ¦ b.test
    Unbound’s names that resolve ¦ local-zone: "a.test" refuse~local-data: "A.test. IN A 192.0.2.7"~local-zone: "b.test" always_refuse~local-data: "b.test A 192.0.2.8"~local-zone: "c.test" static~local-data: "c.test TXT why" ¦ b.test c.test
    relative origins ¦ @ SOA ns. me. 1 1 1 1 1~$origin test~$Origin shop~ads CNAME .~@ CNAME .~* CNAME . ¦ ads.shop.test shop.test
    a zone under the root ¦ $ORIGIN .~RPZ.example IN SOA ns. me. (~1 1 1 1 1 )~$ORIGIN test.rpz.EXAMPLE.~www 60 CNAME .~$ORIGIN rpz.example.~ A 0.0.0.0~*.zip CNAME . ¦ www.test .zip
    an origin that is taken for the zone ¦ $ORIGIN rpz.example.~a.test CNAME .~$ORIGIN shop.test.rpz.example.~ads CNAME . ¦ a.test ads.shop.test
    Adblock’s rewrites and reasons ¦ ||a.test^$reason="bad, very bad",all~||b.test^$dnsrewrite=NXDOMAIN~||c.test^$dnsrewrite=REFUSED;; # why~||d.test^$dnsrewrite=NOERROR;A;0.0.0.0~||e.test^$dnsrewrite=192.0.2.7~||f.test^$dnsrewrite=g.test ¦ a.test b.test c.test d.test
    masks, ranges and padding ¦ 192.0.2.4/32~198.51.100.0/24~2001:db8::/32~0.0.0.0 192.0.2.5/32~192.000.002.010~192.0.2.1-192.0.2.9 ¦ 192.0.2.4 192.0.2.5 192.000.002.010 192.0.2.10
    spellings of IPv6 ¦ [2001:DB8:0:0:1:0:0:1]~2001:db8::1:0:0:1/128 ¦ 2001:db8:0:0:1:0:0:1 2001:db8::1:0:0:1 2001:0db8:0000:0000:0001:0000:0000:0001
    runs of zeros in IPv6 ¦ 2001:db8:0:1:1:1:0:0~0:0:0:0:0:0:0:2 ¦ 2001:db8:0:1:1:1:0:0 2001:db8:0:1:1:1:: 2001:0db8:0000:0001:0001:0001:0000:0000 0:0:0:0:0:0:0:2 ::2 0000:0000:0000:0000:0000:0000:0000:0002
    an international name ¦ Bücher.test~||a.test^ ¦ bücher.test xn--bcher-kva.test a.test
    an important exception beats an important block ¦ ||a.test^$important~@@||a.test^$important~||b.test^ ¦ b.test
    an address that only half of the lines share ¦ 0.0.0.0 a.test~0.0.0.0 b.test~192.0.2.9 printer.test~192.0.2.9 nas.test ¦ a.test b.test
    an address that just over half of them share ¦ 0.0.0.0 a.test~0.0.0.0 b.test~192.0.2.9 c.test~192.0.2.9 d.test~192.0.2.9 e.test ¦ a.test b.test c.test d.test e.test
    several names on a line ¦ a.test b.test ¦ a.test b.test
    several names on a line among Adblock’s rules ¦ ||a.test^~b.test c.test ¦ a.test
    a zone’s rules about name servers ¦ ns.bad.test.rpz-nsdname CNAME .~a.test CNAME . ¦ a.test
    a sharp s ¦ straße.test ¦ straße.test xn--strae-oqa.test
    """)
  void aBlocklistGivesItsNames(String kind, String list, String names) throws IOException {
    assertThat(
            PatternList.readHosts(
                new ByteArrayInputStream(list.replace("~", "\r\n").getBytes(UTF_8))))
        .as(kind)
        .containsExactly(names.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "faß.test",
        "STRAẞE.test",
        "ß.test",
        "größe.bücher.test",
        "βόλος.test",
        "ΒΌΛΟΣ.test",
        "www.ος-οσ.δοκιμή",
        "ｆuß𠮷野家.test"
      })
  void anInternationalNameHasItsTrueAsciiForm(String name) throws IOException {
    String ascii =
        IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII)
            .nameToASCII(name, new StringBuilder(), new IDNA.Info())
            .toString();
    assertThat(PatternList.readHosts(new ByteArrayInputStream(name.getBytes(UTF_8))))
        .hasSize(2)
        .endsWith(ascii);
  }

  @Test
  void whatAListAllowsIsLetThrough(@TempDir Path folder) throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list"), "||a.test^\n@@||OK.a.test^\n@@||bücher.a.test^\n");
    assertThat(PatternList.readAllowedHosts(new ByteArrayInputStream(Files.readAllBytes(list))))
        .containsExactly("ok.a.test", "bücher.a.test", "xn--bcher-kva.a.test");
    TextSearcher blocked =
        Trawl.builder()
            .ignoreCase(true)
            .wordRule(WordRule.hosts())
            .except(PatternList.readAllowedHosts(list))
            .build(PatternList.readHosts(list));
    assertThat(List.of("a.test", "ok.a.test", "www.ok.a.test", "not-ok.a.test"))
        .filteredOn(blocked::containsAny)
        .containsExactly("a.test", "not-ok.a.test");
  }

  static List<Named<String>> hostile() {
    return List.of(
        named(
            "a stray word",
            ("address=/" + "x.test/".repeat(200_000) + "0.0.0.0 stray\n").repeat(3)),
        named(
            "a long origin",
            "$ORIGIN " + "x.".repeat(500_000) + "\n" + "a CNAME .\n".repeat(100_000)),
        named("origins that grow", "$ORIGIN x\n".repeat(200_000)),
        named(
            "blanks",
            ("x TXT a" + " ".repeat(1_900) + "b\n").repeat(3_000)
                + "||x^$a"
                + " ".repeat(999_999)
                + "b\n"),
        named("quotes", "||x^$" + "\"a\"".repeat(300_000) + ",script\"\n"),
        named("colons", "0:".repeat(500_000) + " x\n"));
  }

  /** Each would take minutes if some step were quadratic. */
  @ParameterizedTest
  @MethodSource("hostile")
  @Timeout(30)
  void readingTakesLinearTime(String lines) throws IOException {
    byte[] list = (lines + "0.0.0.0 a.test").getBytes(UTF_8);
    assertThat(PatternList.readHosts(new ByteArrayInputStream(list))).containsExactly("a.test");
  }

  @Test
  void theLogNamesALineAndShowsOnlyItsStart() throws IOException {
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger(PatternList.class.getName());
    logger.setFilter(record -> !logged.add(record.getMessage()));
    try {
      String list = "a.test\n\n" + "?".repeat(200_000) + "\n192.0.2.0/24";
      assertThat(PatternList.readHosts(new ByteArrayInputStream(list.getBytes(UTF_8)))).hasSize(1);
    } finally {
      logger.setFilter(null);
    }

    assertThat(logged).hasSize(2).allMatch(message -> message.length() < 250);
    assertThat(logged.get(0)).contains("line 3: ???");
    assertThat(logged.get(1)).contains("Ranges", "line 4");
  }
}
