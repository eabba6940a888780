package dev.trawl.search;

import dev.trawl.input.Input;

/**
 * One pass over an input, which may be made in steps. Between steps the input may grow at its end
 * and lose its beginning, as a stream's window does.
 */
public interface Scan {
  /** Reads up to a position, looking past it as need be. Returns false if the handler stopped. */
  boolean advance(int to);

  /** Reads up to a position, and delivers what was waiting for the input after it. */
  boolean finish(int to);

  /** Returns the position before which the handler will get no match. */
  int settled();

  /** Says whether the input has reached its end, as it has unless this is called. */
  void setComplete(boolean complete);

  /** Returns how far an input that is not complete can be read, given its length before. */
  int readable(int seen);

  /** Returns the earliest position that will be looked at again. */
  int needed();

  /** Moves on to a view of the input in which every offset is less by {@code shift}. */
  void follow(Input view, int shift);
}
