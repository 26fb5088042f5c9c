package lockstep.simulator.internal.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceForm;
import lockstep.simulator.internal.trace.TraceSource;

/** Cuts a violation down to a short trace, and replays that to be sure that it reproduces it. */
final class Excerpts {
  private static final int MAX_LINES_BACK = 100_000;
  private static final int FEWEST_LINES = 4;

  /** Enough for a translator's look-ahead. */
  private static final int LINES_AFTER = 16;

  private final Playback playback;
  private final Tables tables;
  private final ReplayOptions options;
  private final boolean translated;
  private final Violation violation;

  Excerpts(Playback playback, ReplayOptions options, boolean translated, Violation violation) {
    this.playback = playback;
    this.tables = playback.tables;
    this.options = options;
    this.translated = translated;
    this.violation = violation;
  }

  Optional<String> shortTrace() {
    return (playback.trace.form() == TraceForm.EVENT_LIST ? Optional.<String>empty() : ownLines())
        .or(this::eventList);
  }

  /** The trace's own lines that concern the instance, going back as far as it takes. */
  private Optional<String> ownLines() {
    long line = violation.line();
    long first = Math.max(1, line - MAX_LINES_BACK);
    // A translator may look at lines that give no event.
    BitSet kept =
        translated
            ? playback.matching(first, line, sameCpu(), null)
            : playback.matching(
                first, line, Filter.ALL, step -> step.instance() == violation.instance());
    List<String> lines = new ArrayList<>();
    playback.trace.read(
        first,
        line,
        each -> !kept.get((int) (each.number() - first)) || lines.add(each.text() + "\n"));
    String after =
        playback.trace.lines(line + 1, translated ? 64 * LINES_AFTER : 0).stream()
            .filter(each -> each.cpu() == violation.cpu())
            .limit(LINES_AFTER)
            .map(each -> each.text() + "\n")
            .collect(Collectors.joining());
    for (int count = FEWEST_LINES; count / 2 < Math.max(FEWEST_LINES, lines.size()); count *= 2) {
      List<String> tail = lines.subList(Math.max(0, lines.size() - count), lines.size());
      String text = header() + String.join("", tail);
      long at = tail.size() + 1L;
      if (reproduces(text, at)) {
        return Optional.of(text);
      }
      if (!after.isEmpty() && reproduces(text + after, at)) {
        return Optional.of(text + after);
      }
    }
    return Optional.empty();
  }

  private Filter sameCpu() {
    OptionalInt cpu = violation.cpu() < 0 ? OptionalInt.empty() : OptionalInt.of(violation.cpu());
    return new Filter(cpu, OptionalInt.empty(), Optional.empty(), false);
  }

  /** A shortest run from the initial state to where the same automata refuse the event. */
  private Optional<String> eventList() {
    return StateSpace.of(tables)
        .runFromStart(this::refusesAlike)
        .flatMap(
            run -> {
              String text =
                  Stream.concat(
                          Arrays.stream(run).mapToObj(tables::eventName),
                          Stream.of(violation.event()))
                      .map(name -> name.matches("[^\\s#,;]+") ? name : '"' + name + '"')
                      .collect(Collectors.joining("\n", header(), "\n"));
              return Optional.of(text)
                  .filter(
                      list ->
                          violationsAt(list, run.length + 2L, ReplayOptions.DEFAULT)
                              .findAny()
                              .isPresent());
            });
  }

  private boolean refusesAlike(int[] state) {
    int event = tables.eventIndex(violation.event());
    Predicate<Violation.Refusal> holds =
        refusal -> {
          int automaton = tables.automatonIndex(refusal.automaton());
          return refusal.states().contains(tables.automaton(automaton).stateName(state[automaton]));
        };
    return event >= 0
        && !tables.isEnabled(state, event)
        && (violation.blockedBy().get(0).certain()
            ? violation.blockedBy().stream().allMatch(holds)
            : violation.blockedBy().stream().anyMatch(holds));
  }

  private String header() {
    return "# "
        + Explanation.headline(violation).replaceAll("\\R", " ")
        + ", as at line "
        + violation.line()
        + " of the whole trace"
        + (options.pid().isPresent() ? " (pid " + options.pid().getAsInt() + ")" : "")
        + "\n";
  }

  private boolean reproduces(String text, long line) {
    return violationsAt(text, line, options)
        .anyMatch(found -> stances(found).equals(stances(violation)));
  }

  private Stream<Violation> violationsAt(String text, long line, ReplayOptions how) {
    TraceSource source = TraceSource.of(Source.ofText("excerpt", text));
    return Replay.run(tables.model(), source, how).violations().stream()
        .filter(found -> found.line() == line && found.event().equals(violation.event()));
  }

  private static List<String> stances(Violation violation) {
    return violation.blockedBy().stream()
        .map(each -> each.automaton() + " " + each.state())
        .toList();
  }
}
