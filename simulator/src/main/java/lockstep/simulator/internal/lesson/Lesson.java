package lockstep.simulator.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Run;
import lockstep.simulator.internal.step.Step;

/**
 * A lesson that has been run from end to end, so every event and claim in it is known to hold.
 *
 * @param source where its pictures are looked for
 * @param slides at least one
 */
public record Lesson(String title, Source source, List<Slide> slides) {
  public Lesson {
    slides = List.copyOf(slides);
  }

  /** Finds what a lesson names when no such file lies beside it. */
  public record Examples(
      Function<String, Optional<Source>> models, Function<String, Optional<Source>> traces) {}

  /** Reads and runs a lesson. Throws {@link InputException}, with the line, at the first fault. */
  public static Lesson read(Source source, Examples examples) {
    List<Chapter> chapters = Chapter.split(source);
    var runner = new LessonRunner(source, examples);
    List<Slide> slides = chapters.stream().map(runner::run).toList();
    return new Lesson(slides.get(0).title(), source, slides);
  }

  /**
   * A run as a lesson of one step with no text. It ends with the first refused event.
   *
   * @param shown the automata on the board
   */
  public static Lesson ofRun(
      Source source, Tables tables, List<String> events, List<String> shown) {
    var setting = new Setting(source, tables, shown);
    var run = new Run(tables);
    int taken = run.followFromStart(Events.named(tables, events), Chooser.FIRST);
    List<Beat> beats = new ArrayList<>();
    for (Step step : run.branch().subList(0, taken + 1)) {
      beats.add(step.depth() == 0 ? Beat.still(setting, step) : Beat.taking(setting, step));
    }
    if (taken < events.size()) {
      beats.add(Beat.refusing(setting, run.current(), tables.eventIndex(events.get(taken))));
    }
    String title = source.baseName();
    return new Lesson(title, source, List.of(new Slide(title, "", beats, null)));
  }
}
