package lockstep.simulator.internal.schedule.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns that mean something. */
public enum Column {
  NAME("The task's name", "task", "taskname"),
  CPU("Its processor", "processor", "core"),
  POLICY("The processor's: fp, rm, dm, edf or fifo; np-fp and so on do not preempt", "scheduler"),
  TYPE("periodic, sporadic or burst", "kind"),
  WCET("The longest that a job runs", "c"),
  BCET("The shortest that a job runs; the wcet if empty"),
  PERIOD("The time between arrivals, or the least such time", "p", "t"),
  DEADLINE("From the release; the period if empty", "d"),
  PRIORITY("1 is highest; the row's number if empty", "prio"),
  OFFSET("The first arrival, or its earliest time", "o", "phase"),
  JITTER("The most that a release comes after its arrival", "j"),
  SOURCE("The task whose completion releases this one", "eventsource", "triggeredby"),
  DELAY("The most that a completion takes to get here", "dl"),
  BUFFER("How many activations may wait; any number if empty or 0", "buffersize"),
  BURST("The number of arrivals in a burst"),
  BURST_PERIOD("The least time from the start of one burst to the next"),
  ARRIVALS("A drawn arrival pattern: FILE, or FILE#AUTOMATON");

  private static final Pattern UNIT =
      Pattern.compile("(.+?)[\\s_]*[(\\[_\\s]\\s*(" + Times.UNITS + ")\\s*[)\\]]?");

  private final String help;
  private final String synonyms;

  Column(String help, String... synonyms) {
    this.help = help;
    this.synonyms = " " + String.join(" ", synonyms) + " ";
  }

  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /** The column that a heading means, whatever its letter case, spaces and unit. */
  public static Optional<Column> of(String heading) {
    if (heading.length() > 60) {
      return Optional.empty();
    }
    Matcher unit = UNIT.matcher(heading.toLowerCase(Locale.ROOT));
    String word = squeeze(unit.matches() ? unit.group(1) : heading);
    return Arrays.stream(values())
        .filter(
            each -> squeeze(each.name()).equals(word) || each.synonyms.contains(" " + word + " "))
        .filter(each -> !word.isEmpty())
        .findFirst();
  }

  /** The "ms" of "wcet (ms)", or "". */
  static String unitOf(String heading) {
    Matcher unit = UNIT.matcher(heading.toLowerCase(Locale.ROOT));
    return unit.matches() ? unit.group(2) : "";
  }

  static String squeeze(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }
}
