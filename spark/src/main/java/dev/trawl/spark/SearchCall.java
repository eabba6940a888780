package dev.trawl.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * A call of one function, as a Catalyst expression. A UDF would get each row decoded, which spoils
 * invalid bytes, and from SQL it could not cast its arguments. It is compiled for Scala 2.13, and
 * {@link Scala212Node} gives it the two methods that 2.12 spells otherwise.
 */
@SuppressWarnings("serial") // Spark ships expressions, and these functions are serializable.
final class SearchCall extends Expression implements Scala212Node, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Expression text;
  private final Expression replacement;
  private final RowFunction function;

  /** Settled once, when the text is resolved: the optimizer may later hide its collation. */
  private final @Nullable DataType type;

  private SearchCall(
      Expression text, Expression replacement, RowFunction function, @Nullable DataType type) {
    boolean settles = type == null && text.resolved();
    DataType own = settles ? function.typeFor(written(text).dataType()) : function.kind.result;
    // Spark takes a call's collation from its arguments.
    boolean recasts = settles && Collations.has(own);
    this.text = recasts ? cast(written(text), own) : text;
    this.replacement = recasts ? cast(written(replacement), own) : replacement;
    this.function = function;
    this.type = settles ? own : type;
  }

  static SearchCall of(RowFunction function, List<Expression> arguments) {
    if (arguments.size() != function.kind.arity) {
      throw new IllegalArgumentException(
          function + " takes " + function.kind.arity + " arguments, not " + arguments.size());
    }
    return new SearchCall(
        cast(arguments.get(0), StringType),
        arguments.size() > 1
            ? cast(arguments.get(1), StringType)
            : new Literal(UTF8String.EMPTY_UTF8, StringType),
        function,
        null);
  }

  private static Expression cast(Expression value, DataType type) {
    return new Cast(value, type, Option.empty());
  }

  private static Expression written(Expression argument) {
    return argument instanceof Cast cast ? cast.child() : argument;
  }

  @Override
  public Seq<Expression> children() {
    return Catalyst.seq(List.of(text, replacement));
  }

  @Override
  public boolean nullable() {
    return true;
  }

  /** Or Spark 4.2 would copy the call into a filter, and search each row that passes twice. */
  @Override
  public boolean expensive() {
    return true;
  }

  /** {@code VALUES} takes only what is foldable. */
  @Override
  public boolean foldable() {
    return text.foldable() && replacement.foldable();
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    Collations.mention(written(text).dataType());
    return super.checkInputDataTypes();
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    UTF8String row = (UTF8String) text.eval(input);
    UTF8String with = row == null ? null : (UTF8String) replacement.eval(input);
    return row == null || with == null ? null : function.apply(row, with);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    ExprCode row = text.genCode(context);
    ExprCode with = replacement.genCode(context);
    String code =
        String.join(
            "\n",
            row.code().toString(),
            "boolean %s = true;".formatted(result.isNull()),
            "%s %s = %s;"
                .formatted(
                    CodeGenerator.javaType(dataType()),
                    result.value(),
                    CodeGenerator.defaultValue(dataType(), false)),
            "if (!%s) {".formatted(row.isNull()),
            with.code().toString(),
            "if (!%s) { %s = false; %s = (%s) %s.apply(%s, %s); } }"
                .formatted(
                    with.isNull(),
                    result.isNull(),
                    result.value(),
                    CodeGenerator.boxedType(dataType()),
                    context.addReferenceObj("trawl", function, BiFunction.class.getName()),
                    row.value(),
                    with.value()));
    return result.copy(Catalyst.block(code), result.isNull(), result.value());
  }

  @Override
  public DataType dataType() {
    return Objects.requireNonNullElse(type, function.kind.result);
  }

  @Override
  public String prettyName() {
    return function.toString();
  }

  /** This names a result's column. */
  @Override
  public String sql() {
    return describe(written(text).sql(), written(replacement).sql());
  }

  /** This is what a plan shows. */
  @Override
  public String toString() {
    return describe(text.toString(), replacement.toString());
  }

  private String describe(String first, String second) {
    return function + "(" + first + (function.kind.arity > 1 ? ", " + second : "") + ")";
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new SearchCall(children.apply(0), children.apply(1), function, type);
  }

  @Override
  public TreeNode<Expression> withNewChildrenInternal(
      scala.collection.IndexedSeq<Expression> children) {
    return new SearchCall(children.apply(0), children.apply(1), function, type);
  }

  /** Spark would copy by reflection, which needs a public class. */
  @Override
  public Expression makeCopy(Object[] fields) {
    return new SearchCall((Expression) fields[0], (Expression) fields[1], function, type);
  }

  /**
   * Spark would look for the fields of a case class. It writes the children without these, and a
   * field of our own would need classes that have other names in Spark 3.5.
   */
  @Override
  public scala.collection.immutable.List<Tuple2<String, JValue>> jsonFields() {
    return Catalyst.seq(List.of());
  }

  @Override
  public Expression clone() {
    return new SearchCall(text.clone(), replacement.clone(), function, type);
  }

  @Override
  public int productArity() {
    return 3;
  }

  @Override
  public Object productElement(int index) {
    return List.of(text, replacement, function).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof SearchCall;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchCall call
        && text.equals(call.text)
        && replacement.equals(call.replacement)
        && function.equals(call.function);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, replacement, function);
  }
}
