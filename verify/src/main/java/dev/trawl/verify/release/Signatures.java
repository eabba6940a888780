package dev.trawl.verify.release;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The facts about a type that a program can rely on, one to a line. A release breaks no program as
 * long as all the lines of earlier releases still hold.
 */
public final class Signatures {
  private Signatures() {}

  /** Returns the released lines that are no longer true of the types on the class path. */
  public static List<String> broken(List<String> released) {
    Set<String> current = new TreeSet<>();
    for (String name : released.stream().map(line -> line.split(": ", 2)[0]).distinct().toList()) {
      try {
        current.addAll(of(Class.forName(name, false, Signatures.class.getClassLoader())));
      } catch (ClassNotFoundException e) {
        current.add(name + ": is gone");
      }
    }
    return released.stream().filter(line -> !current.contains(line)).toList();
  }

  /** Lists the facts about a type, and none if it is not public. */
  public static List<String> of(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers() & type.getNestHost().getModifiers())) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    // Newer JDKs print whether a type is sealed.
    facts.add(type.toGenericString().replace("sealed ", ""));
    Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), interfaces(type))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.of(type.getConstructors()).forEach(made -> facts.add(made.toGenericString()));
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(facts::add);
    Stream.of(type.getMethods())
        .filter(method -> isOurs(method) && !method.isBridge())
        .map(Signatures::wherever)
        .forEach(facts::add);
    // Here an addition is a break too: of an implementation, a switch or a record pattern.
    if (type.isInterface()) {
      facts.add("must implement " + abstractMethods(type));
    } else if (type.isEnum()) {
      facts.add("has just " + Arrays.toString(type.getEnumConstants()));
    } else if (type.isRecord()) {
      facts.add("has just " + Arrays.toString(type.getRecordComponents()));
    }
    return facts.stream().map(fact -> type.getName() + ": " + fact).sorted().toList();
  }

  private static Stream<Type> interfaces(Class<?> type) {
    return Stream.of(type.getGenericInterfaces());
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("dev.trawl.");
  }

  /** A caller does not mind which class of the hierarchy has the method. */
  private static String wherever(Method method) {
    return method
        .toGenericString()
        .replace(method.getDeclaringClass().getName() + "." + method.getName(), method.getName())
        .replaceAll("\\b(default|final|abstract) ", "");
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Signatures::wherever)
        .sorted()
        .toList();
  }

  /** Prints the lines for the types named, and their nested types, to record a release. */
  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      for (Class<?> type : Class.forName(name).getNestMembers()) {
        of(type).forEach(System.out::println);
      }
    }
  }
}
