package dev.trawl.spark;

import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import scala.collection.IndexedSeq;
import scala.collection.Seq;

/** The methods of a Catalyst node as Scala 2.12 compiles them, where a sequence may be mutable. */
interface Scala212Node {
  Seq<Expression> children();

  TreeNode<Expression> withNewChildrenInternal(IndexedSeq<Expression> children);
}
