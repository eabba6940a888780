package dev.trawl.bench.report;

/** One speed against another. Every ratio of speeds in the report is one of these. */
record Lead(Result own, Result rival) {
  double ratio() {
    return own.speed() / rival.speed();
  }

  Gap gap() {
    return own.against(rival);
  }

  Lead reversed() {
    return new Lead(rival, own);
  }

  /** Returns the ratio, and says if the run cannot tell the two apart. */
  @Override
  public String toString() {
    return Figures.ratio(ratio())
        + switch (gap()) {
          case CLOSE -> " (tie)";
          case NOISY -> " (too noisy to say)";
          default -> "";
        };
  }
}
