package dev.trawl.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.trees.TreeNodeTag;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A call of one function, as a Catalyst expression. A UDF could not see its argument's type during
 * analysis, and would get each row decoded to a string.
 */
@SuppressWarnings("serial") // Spark ships expressions, and these functions are serializable.
final class SearchCall extends Expression implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Marks the cast of the text, so that it is not taken for one that the user wrote. */
  private static final TreeNodeTag<Boolean> OUR_CAST = new TreeNodeTag<>("trawl.cast");

  private final Expression text;
  private final Expression replacement;
  private final RowFunction function;

  /** Spark copies an expression by reflection, through a public constructor. */
  @SuppressWarnings("EffectivelyPrivate")
  public SearchCall(Expression text, Expression replacement, RowFunction function) {
    this.text = text;
    this.replacement = replacement;
    this.function = function;
  }

  static SearchCall of(RowFunction function, List<Expression> arguments) {
    if (arguments.size() != function.kind.arity) {
      throw new IllegalArgumentException(
          function + " takes " + function.kind.arity + " arguments, not " + arguments.size());
    }
    Expression text = asString(arguments.get(0));
    text.setTagValue(OUR_CAST, true);
    return new SearchCall(
        text,
        arguments.size() > 1
            ? asString(arguments.get(1))
            : new Literal(UTF8String.EMPTY_UTF8, StringType),
        function);
  }

  private static Expression asString(Expression value) {
    return new Cast(value, StringType, Option.empty());
  }

  /** Returns why text of a type cannot be searched. A collation must not be ignored silently. */
  static Optional<String> refusal(DataType type, boolean ignoresCase) {
    String collation =
        type instanceof org.apache.spark.sql.types.StringType string
                && string.typeName().contains(" collate ")
            ? string.typeName().replaceFirst(".* collate ", "")
            : "UTF8_BINARY";
    return collation.startsWith("UTF8_BINARY")
            || (ignoresCase && collation.startsWith("UTF8_LCASE"))
        ? Optional.empty()
        : Optional.of(
            "Trawl does not follow the collation "
                + collation
                + ": give the searcher ignoreCase or folds, and write collate(text, 'UTF8_BINARY')");
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    Expression given =
        text instanceof Cast cast && cast.getTagValue(OUR_CAST).isDefined() ? cast.child() : text;
    return refusal(given.dataType(), function.ignoresCase)
        .<TypeCheckResult>map(TypeCheckResult.TypeCheckFailure::new)
        .orElseGet(super::checkInputDataTypes);
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    UTF8String row = (UTF8String) text.eval(input);
    UTF8String with = (UTF8String) replacement.eval(input);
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
            with.code().toString(),
            "boolean %s = %s || %s;".formatted(result.isNull(), row.isNull(), with.isNull()),
            "%s %s = %s;"
                .formatted(
                    CodeGenerator.javaType(dataType()),
                    result.value(),
                    CodeGenerator.defaultValue(dataType(), false)),
            "if (!%s) { %s = (%s) %s.apply(%s, %s); }"
                .formatted(
                    result.isNull(),
                    result.value(),
                    CodeGenerator.boxedType(dataType()),
                    context.addReferenceObj("trawl", function, BiFunction.class.getName()),
                    row.value(),
                    with.value()));
    return result.copy(
        new CodeBlock(seq(List.of(code)), seq(List.of())), result.isNull(), result.value());
  }

  private static <T> Seq<T> seq(List<T> elements) {
    return CollectionConverters.asScala(elements).toList();
  }

  @Override
  public Seq<Expression> children() {
    return seq(List.of(text, replacement));
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public DataType dataType() {
    return function.kind.result;
  }

  @Override
  public String prettyName() {
    return function.toString();
  }

  /** This names a result's column. */
  @Override
  public String sql() {
    return prettyName()
        + "("
        + written(text)
        + (function.kind.arity > 1 ? ", " + written(replacement) : "")
        + ")";
  }

  private static String written(Expression argument) {
    return (argument instanceof Cast cast ? cast.child() : argument).sql();
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new SearchCall(children.apply(0), children.apply(1), function);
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
