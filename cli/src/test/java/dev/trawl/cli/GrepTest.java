package dev.trawl.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trawl grep} against the real one. */
class GrepTest {
  @TempDir static Path folder;
  static Desk desk;

  @BeforeAll
  static void writeFiles() throws IOException {
    desk = new Desk(folder);
    assumeTrue(File.separatorChar == '/', "needs a POSIX desk");
    assumeTrue(
        gnu("--version").out().matches("(?s)grep \\(GNU grep\\) 3\\.([5-9]|\\d\\d).*"),
        "needs GNU grep 3.5");
    desk.write("list", "he\nshe\nhers\ncafé\n-v\n");
    desk.write("a", "ushers\n\nShe said he_ and he\nhe\nnothing\nCAFÉ café\r\nlast she");
    desk.write("b", "no match\n");
    desk.write("tree/in/c", "hers\n");
    desk.write("dashes", "--\n=v\nv\na\rb\na\n");
    desk.write("returns", "a\rb\n");
    Stream.of("a.c", "x.c", "b.t", "c.h").forEach(name -> desk.write("globs/" + name, "hers\n"));
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("links")).resolve("to"), Path.of("../tree"));
    desk.write("binary", "x\0y\nshe\n");
    desk.write(
        "large", "a line with hers in it\nquiet\n".repeat(50_000) + "x".repeat(300_000) + "she");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "-f list a",
        "-inb -f list a b",
        "-ow -f list a",
        "-obi -f list a",
        "-xn -f list a",
        "-vxc -f list a b",
        "-vnb -f list a",
        "-l -f list a b",
        "-L -f list a b",
        "-q -f list missing a",
        "-f list b",
        "-Hhc -m2 -f list a b",
        "-vm1 -f list a",
        "-rn -f list tree/",
        "-H -f list <a",
        "--color=always -nbH -f list a",
        "--color -o -e -v -e she a",
        "-f list missing tree a",
        "-f list binary",
        "-a -f list binary",
        "-xn -e '' -e he a",
        "-m0 -f list a",
        "she a",
        "-nb -A1 -e Sh -e é a b a",
        "-n -B2 last a",
        "-n1 --color=always -v he a",
        "-o -C1 -A0 -f list a",
        "-m1 -A2 he a",
        "-vo -B1 he a",
        "-nb -B3 -A2 x large",
        "-nb -B99999 xshe large",
        "-nb -B70001 xshe <large",
        "-r --include='[^ab].c' hers globs",
        "-n -C2 xshe <large",
        "-Hn -Z -A1 last a",
        "-lZ he a b",
        "-zn she binary",
        "-Ic she binary a",
        "--binary-files=without-match -L she binary",
        "-I --binary-files=text she binary",
        "-r --include='*.[ct]' --exclude='x*' hers globs | sort",
        "-r --exclude=x.c --exclude-dir=in/ hers globs tree | sort",
        "--exclude=c hers tree/in/c a",
        "-R hers links | sort",
        "-H --label=piped --line-buffered --regexp=last <a",
        "-i --no-ignore-case she a",
        "-e -- dashes",
        "-ne=v dashes",
        "-- -- dashes",
        "-r he ''",
        "-c -f returns dashes",
        "-cx -e y -e x binary",
        "-cv she binary",
        "-r --include='[[:xdigit:]].[[:lower:]]' hers globs | sort",
        "--color=yes --line-n --max=1 --word --reg he a",
        "--colo=none --te she binary",
        "-onb -f list large",
        "-vn -f list <large"
      })
  void printsWhatGnuGrepPrints(String arguments) throws IOException {
    List<String> words = new ArrayList<>(Desk.words("grep " + arguments.replace(" | sort", "")));
    String last = words.get(words.size() - 1);
    byte[] stdin =
        words.removeIf(word -> word.startsWith("<"))
            ? Files.readAllBytes(folder.resolve(last.substring(1)))
            : new byte[0];
    assertThat(desk.run(words, new ByteArrayInputStream(stdin), false)).isEqualTo(gnu(arguments));
  }

  private static Desk.Outcome gnu(String arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "script").directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GREP_"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    // From a file, so that this JVM's own locale cannot garble it.
    desk.write("script", "grep -F " + arguments);
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Desk.Outcome(
        process.onExit().join().exitValue(), out, err.replace("grep:", "trawl:"));
  }
}
