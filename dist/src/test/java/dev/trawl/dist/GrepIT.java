package dev.trawl.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trawl grep} against the real one. */
class GrepIT {
  @TempDir static Path folder;
  static Shell shell;

  @BeforeAll
  static void writeFiles() throws IOException {
    shell = new Shell(folder);
    assumeTrue(
        shell.run("grep --version").out().matches("(?s)grep \\(GNU grep\\) 3\\.([5-9]|\\d\\d).*"),
        "needs GNU grep 3.5");
    shell.write("list", "he\nshe\nhers\ncafé\n-v\n");
    shell.write("a", "ushers\n\nShe said he_ and he\nhe\nnothing\nCAFÉ café\r\nlast she");
    shell.write("b", "no match\n");
    shell.write("tree/in/c", "hers\n");
    shell.write("dashes", "--\n=v\nv\na\rb\na\n");
    shell.write("returns", "a\rb\n");
    shell.run(
        "mkdir globs links odd; echo hers | tee globs/{a.c,x.c,b.t,c.h} odd/$'\\xff.txt'; ln -s ../tree links/to");
    shell.write("binary", "x\0y\nshe\n");
    shell.write(
        "large", "a line with hers in it\nquiet\n".repeat(50_000) + "x".repeat(300_000) + "she");
  }

  @ParameterizedTest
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
        "-r hers odd odd/$'\\xff'*",
        "-cx -e y -e x binary",
        "-cv she binary",
        "-r --include='[[:xdigit:]].[[:lower:]]' hers globs | sort",
        "--color=yes --line-n --max=1 --word --reg he a",
        "--colo=none --te she binary",
        "-onb -f list large",
        "-vn -f list <large"
      })
  @Tag("slow")
  void printsWhatGnuGrepPrints(String arguments) {
    Shell.Outcome gnu = shell.run("grep -F " + arguments);
    assertThat(shell.run("trawl grep " + arguments))
        .isEqualTo(
            new Shell.Outcome(gnu.status(), gnu.out(), gnu.err().replace("grep:", "trawl:")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m1", "-m2 -A1", "-cvm2", "-m9"})
  void standardInputIsLeftWhereGnuGrepLeavesIt(String options) {
    String script = "{ read -r first; %s " + options + " he; echo rest; cat; } <a";
    assertThat(shell.run(script.formatted("trawl grep")))
        .isEqualTo(shell.run(script.formatted("grep -F")));
  }
}
