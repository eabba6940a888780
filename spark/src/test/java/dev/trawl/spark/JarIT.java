package dev.trawl.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** What a job does with the library that is inside the jar. */
class JarIT {
  @ParameterizedTest
  @CsvSource({"core, dev/trawl/", "core-api, dev/trawl/api/"})
  void itHasEveryPublicType(String module, String exported) throws IOException {
    try (ZipFile jar = new ZipFile("target/trawl-spark.jar");
        Stream<Path> built = Files.list(Path.of("..", module, "target/classes", exported))) {
      assertThat(
              built
                  .map(file -> exported + file.getFileName())
                  .filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> jar.getEntry(name) != null);
    }
  }

  @Test
  void kryoWorksWithWhatItsErrorNames() {
    TextSearcher searcher = Trawl.builder().build("he");
    TextSearcher empty = copy(new Kryo(), searcher);
    assertThatThrownBy(() -> empty.count("she"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("register JavaSerializer for TextSearcher");

    Kryo kryo = new Kryo();
    kryo.register(TextSearcher.class, new JavaSerializer());
    assertThat(copy(kryo, searcher).count("she")).isEqualTo(1);
  }

  private static TextSearcher copy(Kryo kryo, TextSearcher searcher) {
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    Output out = new Output(1 << 16);
    kryo.writeObject(out, searcher);
    return kryo.readObject(new Input(out.toBytes()), TextSearcher.class);
  }
}
