/** FASTA and FASTQ: their records, and the two strands. */
@NullMarked
package dev.trawl.cli.sequence;

import org.jspecify.annotations.NullMarked;
