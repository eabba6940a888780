package dev.trawl.terms;

/** The choices that a test may overrule, to take small inputs down the paths of large ones. */
public interface TestHooks {
  TestHooks NONE = new TestHooks() {};

  default boolean readsBackwards(boolean usual) {
    return usual;
  }

  /** Returns whether every pattern is cut to its shortest stub, however small the list. */
  default boolean cutsAll() {
    return false;
  }
}
