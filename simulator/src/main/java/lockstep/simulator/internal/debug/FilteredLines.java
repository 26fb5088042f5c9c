package lockstep.simulator.internal.debug;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import lockstep.model.internal.support.Progress;

/** The lines that passed a filter, at a bit for each line of the trace. Immutable. */
public final class FilteredLines {
  private static final int WORDS_PER_RANK = 16;

  // Bit n stands for line n; ranks counts the bits before every WORDS_PER_RANK words.
  private final long[] words;
  private final long[] ranks;

  private FilteredLines(long[] words) {
    this.words = words;
    ranks = new long[words.length / WORDS_PER_RANK + 2];
    for (int w = 0; w < words.length; w++) {
      ranks[w / WORDS_PER_RANK + 1] += Long.bitCount(words[w]);
    }
    Arrays.parallelPrefix(ranks, Long::sum);
  }

  static FilteredLines of(Playback playback, Filter filter, Progress progress) {
    long count = playback.recording.lineCount();
    long[] words = new long[Math.toIntExact(count / Long.SIZE + 1)];
    for (long first = 1; first <= count; ) {
      progress.stopIfCancelled();
      progress.report("Filtering the trace", (double) first / count);
      long last = Math.min(count, playback.recording.blockEnd(first));
      BitSet matches = playback.matching(first, last, filter, null);
      for (int at = matches.nextSetBit(0); at >= 0; at = matches.nextSetBit(at + 1)) {
        words[(int) ((first + at) / Long.SIZE)] |= 1L << ((first + at) % Long.SIZE);
      }
      first = last + 1;
    }
    return new FilteredLines(words);
  }

  public long size() {
    return ranks[ranks.length - 1];
  }

  /** The number of the line that is {@code index}th among them, from 0. */
  public long lineAt(long index) {
    Objects.checkIndex(index, size());
    int low = 0;
    int high = ranks.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (ranks[middle] <= index) {
        low = middle;
      } else {
        high = middle;
      }
    }
    long skip = index - ranks[low];
    int w = low * WORDS_PER_RANK;
    for (; skip >= Long.bitCount(words[w]); w++) {
      skip -= Long.bitCount(words[w]);
    }
    long word = words[w];
    for (; skip > 0; skip--) {
      word &= word - 1;
    }
    return (long) w * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /** How many of them lie before a line, which is the index of the first at or after it. */
  public long indexOf(long line) {
    if (line / Long.SIZE >= words.length) {
      return size();
    }
    int at = (int) (Math.max(0, line) / Long.SIZE);
    long count = ranks[at / WORDS_PER_RANK];
    for (int w = at - at % WORDS_PER_RANK; w < at; w++) {
      count += Long.bitCount(words[w]);
    }
    return count + Long.bitCount(words[at] & ((1L << (Math.max(0, line) % Long.SIZE)) - 1));
  }
}
