package lockstep.simulator.internal.schedule.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Processor;

/** Collects the processors that the rows name, each with its one policy. */
final class Processors {
  private static final Pattern POLICY =
      Pattern.compile("(np|nonpreemptive|preemptive)?(.+?)(np|nonpreemptive|preemptive)?");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.,;-]+");
  private static final Pattern BESIDE_NO_DIGIT = Pattern.compile("(?<!\\d) | (?!\\d)");

  private final Map<String, List<TaskRow>> rowsByName = new LinkedHashMap<>();

  Processors(List<TaskRow> rows) {
    boolean named = rows.stream().anyMatch(row -> row.has(Column.CPU));
    for (TaskRow row : rows) {
      if (named && !row.has(Column.CPU)) {
        throw row.error("has no cpu, though other tasks have one");
      }
      rowsByName.computeIfAbsent(key(row), name -> new ArrayList<>()).add(row);
    }
  }

  /**
   * The same for the ways in which one name is typed, since a processor that is split in two looks
   * less busy than it is. Punctuation counts only between digits: 1-12 is not 11-2.
   */
  private static String key(TaskRow row) {
    String name =
        Normalizer.normalize(row.text(Column.CPU), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(\\d+)[.,]0+$", "$1");
    return BESIDE_NO_DIGIT.matcher(PUNCTUATION.matcher(name).replaceAll(" ")).replaceAll("");
  }

  int indexOf(TaskRow row) {
    return List.copyOf(rowsByName.keySet()).indexOf(key(row));
  }

  List<Processor> list(Overrides overrides, List<String> warnings) {
    List<Processor> processors = new ArrayList<>();
    for (List<TaskRow> rows : rowsByName.values()) {
      String cell = rows.get(0).text(Column.CPU);
      String name = cell.matches("\\d*") ? ("CPU " + cell).strip() : cell;
      Processor stated = null;
      for (TaskRow row : rows) {
        Processor own = row.has(Column.POLICY) ? parse(name, row) : stated;
        if (stated != null && !stated.equals(own)) {
          throw row.time(Column.POLICY).error("but " + name + " already has " + stated.scheduler());
        }
        stated = own;
      }
      Policy policy =
          Objects.requireNonNullElse(
              overrides.policy(), stated == null ? Policy.FP : stated.policy());
      if (stated != null && stated.policy() != policy) {
        warnings.add(
            name + " runs " + policy + " as asked, and not the table's " + stated.policy());
      }
      boolean preemptive = !overrides.nonPreemptive() && (stated == null || stated.preemptive());
      processors.add(new Processor(name, policy, preemptive));
    }
    return processors;
  }

  private static Processor parse(String name, TaskRow row) {
    Matcher words = POLICY.matcher(Column.squeeze(row.text(Column.POLICY)).replaceAll("[,()]", ""));
    Policy policy =
        switch (words.matches() ? words.group(2) : "") {
          case "fp", "fps", "fixedpriority" -> Policy.FP;
          case "rm", "rms", "ratemonotonic" -> Policy.RM;
          case "dm", "dms", "deadlinemonotonic" -> Policy.DM;
          case "edf" -> Policy.EDF;
          case "fifo" -> Policy.FIFO;
          default ->
              throw row.time(Column.POLICY)
                  .error("but must be fp, rm, dm, edf or fifo, after np- if it does not preempt");
        };
    boolean preemptive =
        Stream.of(words.group(1), words.group(3))
            .noneMatch(word -> word != null && word.startsWith("n"));
    return new Processor(name, policy, preemptive);
  }
}
