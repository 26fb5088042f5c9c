package lockstep.app.ide.replay;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.debug.Breakpoint;
import lockstep.simulator.internal.trace.IndexedTrace;
import lockstep.simulator.internal.trace.TraceForm;
import lockstep.simulator.internal.trace.TraceLine;

/** What the user can type to get to a line: its number, its time, or some of its text. */
final class Searches {
  private static final Pattern LINE = Pattern.compile("\\d[\\d,]{0,17}");
  private static final Pattern TIME =
      Pattern.compile("(@)?(\\d{1,19}(?:\\.\\d*)?) *(s|ms|us|µs|ns)?:?");

  private final Navigator navigator;
  private final Replaying replaying;
  private final Sieve sieve;

  Searches(Navigator navigator, Replaying replaying, Sieve sieve) {
    this.navigator = navigator;
    this.replaying = replaying;
    this.sieve = sieve;
  }

  /** Takes 753 as a line; 87.3178 and 18877585us as times; and @1234 as a counter's value. */
  void goTo(String typed) {
    String text = typed.strip();
    if (LINE.matcher(text).matches()) {
      long line = Long.parseLong(text.replace(",", ""));
      if (line > replaying.lineCount() && !replaying.isRunning()) {
        throw new InputException(
            "The trace has only " + Wording.count(replaying.lineCount(), "line") + ".");
      }
      navigator.goTo(line);
      return;
    }
    long nanos = nanos(text);
    navigator.seek(
        (session, progress) -> {
          long line = Math.min(session.trace().lineAt(nanos), session.lineCount());
          return line > 0 && session.trace().form() != TraceForm.EVENT_LIST
              ? OptionalLong.of(line)
              : OptionalLong.empty();
        },
        "The trace has no times.");
  }

  static long nanos(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new InputException("Type a line's number, such as 753, or a time, such as 87.3178.");
    }
    boolean ticks = time.group(1) != null && !time.group(2).contains(".");
    int digits =
        switch (requireNonNullElse(time.group(3), ticks ? "ns" : "s")) {
          case "s" -> 9;
          case "ms" -> 6;
          case "ns" -> 0;
          default -> 3;
        };
    return new BigDecimal(time.group(2))
        .movePointRight(digits)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  /** To the nearest line on show that holds a text, or has a model event of just that name. */
  void find(String text, Navigator.Direction direction) {
    if (text.isBlank() || replaying.session().isEmpty()) {
      return;
    }
    long from = navigator.line();
    Sieve.Numbering lines = sieve.numbering();
    Tables tables = replaying.session().get().tables();
    Navigator.Search byEvent =
        navigator.steps(direction, new Breakpoint.OnEvent(text.strip()).test(tables));
    navigator.seek(
        (session, progress) -> {
          OptionalLong event =
              tables.eventIndex(text.strip()) < 0
                  ? OptionalLong.empty()
                  : byEvent.find(session, progress);
          return Stream.of(event, byText(session.trace(), text, from, direction, lines, progress))
              .flatMap(found -> found.stream().boxed())
              .min(Comparator.comparingLong(line -> Math.abs(line - from)))
              .map(OptionalLong::of)
              .orElse(OptionalLong.empty());
        },
        "No " + direction.word + " line holds '" + text + "'.");
  }

  private static OptionalLong byText(
      IndexedTrace trace,
      String text,
      long from,
      Navigator.Direction direction,
      Sieve.Numbering lines,
      Progress progress) {
    boolean forward = direction == Navigator.Direction.FORWARD;
    Predicate<TraceLine> test = IndexedTrace.containing(text);
    long index = forward ? lines.indexOf(from + 1) : lines.indexOf(from) - 1;
    while (index >= 0 && index < lines.size()) {
      OptionalLong found =
          forward
              ? trace.findNext(lines.lineAt(index), test, progress)
              : trace.findPrevious(lines.lineAt(index), test, progress);
      if (found.isEmpty() || lines.shows(found.getAsLong())) {
        return found;
      }
      index = lines.indexOf(found.getAsLong()) - (forward ? 0 : 1);
    }
    return OptionalLong.empty();
  }
}
