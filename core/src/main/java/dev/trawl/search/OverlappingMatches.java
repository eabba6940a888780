package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.WordBoundaries;

/** Turns the hits of a block into overlapping matches, by following each hit's output links. */
final class OverlappingMatches {
  private OverlappingMatches() {}

  /** Reports the matches that end after a position. Returns false if the handler has stopped. */
  static boolean report(
      Plan plan, Input input, Workspace workspace, int after, MatchHandler handler) {
    Block block = workspace.block;
    OutputTable outputs = plan.outputs;
    WordBoundaries rule = plan.options.wordRule();
    workspace.warmed += outputs.warm(block);
    for (int hit = 0; hit < block.hitCount(); hit++) {
      int position = block.hitEnd(hit);
      int pattern = block.hitWord(hit);
      int end = workspace.inputOffset(position);
      // Only the tables of a forged file can name a pattern that is longer than what was read.
      if (end <= after || outputs.length(pattern) > position) {
        continue;
      }
      if (rule != null) {
        if (!rule.canEndAt(input, end, plan.folding)) {
          continue;
        }
        if (!rule.canStartAt(
            input, workspace.inputOffset(position - outputs.length(pattern)), plan.folding)) {
          pattern = nextShorter(outputs, pattern);
        }
      }
      for (; pattern != Trie.NONE; pattern = outputs.link(pattern)) {
        if (!handler.onMatch(
            pattern, workspace.inputOffset(position - outputs.length(pattern)), end)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Skips a pattern and its duplicates. The rest of its links are known to start words. */
  private static int nextShorter(OutputTable outputs, int pattern) {
    int length = outputs.length(pattern);
    while (pattern != Trie.NONE && outputs.length(pattern) == length) {
      pattern = outputs.link(pattern);
    }
    return pattern;
  }
}
