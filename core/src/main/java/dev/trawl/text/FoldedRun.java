package dev.trawl.text;

/** What folding remembers from one cluster to the next: runs of blanks, and of nothing. */
public final class FoldedRun {
  private boolean afterBlank;

  /** The code points in a row that have folded to nothing, and of those the ones since a blank. */
  private int vanished;

  private int sinceBlank;

  public boolean isAfterBlank() {
    return afterBlank;
  }

  /** Notes a cluster that folded to something. */
  public void restart(boolean blank) {
    afterBlank = blank;
    vanished = 0;
    sinceBlank = 0;
  }

  /** Returns how many more code points may fold to nothing without breaking a match. */
  public int room() {
    return Folder.LONGEST_RUN - vanished;
  }

  /** Returns what the next cluster adds to the folded text. */
  public String add(Folder.Cluster cluster, int codePoints) {
    if (!cluster.folded().isEmpty() && !(cluster.blank() && afterBlank)) {
      restart(cluster.blank());
      return cluster.folded();
    }
    return drop(cluster.blank(), codePoints) ? Folder.BREAK.folded() : "";
  }

  /** Notes a cluster that adds nothing, and returns whether it is the one that breaks a match. */
  public boolean drop(boolean blank, int codePoints) {
    boolean broken = vanished > Folder.LONGEST_RUN;
    vanished = broken ? vanished : vanished + codePoints;
    sinceBlank = blank || !afterBlank ? 0 : sinceBlank + codePoints;
    afterBlank &= sinceBlank <= Folder.LONGEST_RUN;
    return !broken && vanished > Folder.LONGEST_RUN;
  }
}
