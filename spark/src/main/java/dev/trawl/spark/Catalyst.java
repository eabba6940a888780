package dev.trawl.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter$;
import org.apache.spark.sql.classic.ExpressionUtils;
import scala.Function1;
import scala.collection.Iterator;
import scala.collection.Seq;
import scala.collection.immutable.$colon$colon;
import scala.collection.immutable.Nil$;

/** The ways in to Catalyst that differ between Spark 3.5 and 4, or between Scala 2.12 and 2.13. */
final class Catalyst {
  /** In Spark 3.5 a column is made of an expression. This is compiled against Spark 4. */
  private static final boolean COLUMNS_HOLD_EXPRESSIONS =
      Stream.of(Column.class.getConstructors())
          .anyMatch(
              constructor ->
                  List.of(constructor.getParameterTypes()).equals(List.of(Expression.class)));

  private Catalyst() {}

  static Column call(RowFunction function, Column... arguments) {
    if (!COLUMNS_HOLD_EXPRESSIONS) {
      return Spark4.call(function, arguments);
    }
    try {
      List<Expression> expressions = new ArrayList<>();
      for (Column argument : arguments) {
        expressions.add((Expression) Column.class.getMethod("expr").invoke(argument));
      }
      return Column.class
          .getConstructor(Expression.class)
          .newInstance(SearchCall.of(function, expressions));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Trawl needs Spark 3.5 or 4", e);
    }
  }

  static void register(SparkSession spark, RowFunction function) {
    spark
        .sessionState()
        .functionRegistry()
        .createOrReplaceTempFunction(function.toString(), builder(function), "java_udf");
  }

  /** Takes the type of sequence that both Scalas give. */
  @SuppressWarnings("unchecked")
  private static <S> Function1<S, Expression> builder(RowFunction function) {
    Function1<Seq<Expression>, Expression> builder =
        given -> {
          List<Expression> arguments = new ArrayList<>();
          for (Iterator<Expression> each = given.iterator(); each.hasNext(); ) {
            arguments.add(each.next());
          }
          return SearchCall.of(function, arguments);
        };
    return (Function1<S, Expression>) builder;
  }

  /** The two Scalas share no converter, so the list is made cell by cell. */
  @SuppressWarnings("unchecked")
  static <T> scala.collection.immutable.List<T> seq(List<T> elements) {
    Object empty = Nil$.MODULE$;
    scala.collection.immutable.List<T> list = (scala.collection.immutable.List<T>) empty;
    for (int at = elements.size() - 1; at >= 0; at--) {
      list = new $colon$colon<>(elements.get(at), list);
    }
    return list;
  }

  /** Wraps generated Java. The constructor names each Scala's own type of sequence. */
  static CodeBlock block(String code) {
    try {
      return (CodeBlock)
          CodeBlock.class.getConstructors()[0].newInstance(seq(List.of(code)), seq(List.of()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Trawl needs Spark 3.5 or 4", e);
    }
  }

  /** A class of its own, so that Spark 3.5 never loads what it names. */
  private static final class Spark4 {
    static Column call(RowFunction function, Column... arguments) {
      return ExpressionUtils.column(
          SearchCall.of(
              function,
              Stream.of(arguments)
                  .map(column -> ColumnNodeToExpressionConverter$.MODULE$.apply(column.node()))
                  .toList()));
    }
  }
}
