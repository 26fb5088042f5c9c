package lockstep.simulator.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lockstep.model.internal.support.Wording;

/**
 * What a scan met, in the chunks that it delivered.
 *
 * @param firstUnparsed the first few lines that were not understood
 * @param losses how many lines say that events were lost
 * @param lostEvents how many events those lines own up to; some give no number
 * @param wrapped whether a ring buffer had overwritten a CPU's oldest events
 */
public record ScanSummary(
    TraceForm form,
    long lines,
    long unparsed,
    List<Sample> firstUnparsed,
    long losses,
    long lostEvents,
    boolean wrapped) {

  /** A line, cut short and with control characters replaced, so that it is fit to print. */
  public record Sample(long line, String text) {}

  /** Says how many lines were not understood, with the first few on lines of their own. */
  public Optional<String> unparsedWarning() {
    return unparsedWarning(text -> "");
  }

  /** The same, with a remark on each line's text. */
  public Optional<String> unparsedWarning(UnaryOperator<String> remark) {
    if (unparsed == 0) {
      return Optional.empty();
    }
    var warning =
        new StringBuilder(Wording.count(unparsed, "line was", "lines were") + " not understood:");
    firstUnparsed.forEach(
        each ->
            warning
                .append("\n  line ")
                .append(each.line())
                .append(": ")
                .append(each.text())
                .append(remark.apply(each.text())));
    return Optional.of(warning.toString());
  }

  /** Adds chunks up. */
  static final class Tally {
    private static final int SAMPLES = 5;

    private final List<Sample> samples = new ArrayList<>();
    private TraceForm form = TraceForm.UNKNOWN;
    private long lines;
    private long unparsed;
    private long losses;
    private long lostEvents;
    private boolean wrapped;

    void add(Chunk chunk) {
      form = chunk.form;
      lines += chunk.lineCount();
      unparsed += chunk.unparsed.cardinality();
      for (int i = chunk.unparsed.nextSetBit(0);
          i >= 0 && samples.size() < SAMPLES;
          i = chunk.unparsed.nextSetBit(i + 1)) {
        samples.add(new Sample(chunk.firstLine + i, TraceLine.printable(chunk.line(i).text())));
      }
      for (int i = chunk.notable.nextSetBit(0); i >= 0; i = chunk.notable.nextSetBit(i + 1)) {
        TraceLine line = chunk.line(i);
        wrapped |= line.kind == TraceLine.Kind.BUFFER_START;
        losses += line.kind == TraceLine.Kind.LOSS ? 1 : 0;
        lostEvents += Math.max(0, line.lostEvents());
      }
    }

    ScanSummary summary() {
      return new ScanSummary(
          form, lines, unparsed, List.copyOf(samples), losses, lostEvents, wrapped);
    }
  }
}
