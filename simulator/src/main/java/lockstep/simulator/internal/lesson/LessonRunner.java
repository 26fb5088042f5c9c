package lockstep.simulator.internal.lesson;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.step.Run;
import org.jspecify.annotations.Nullable;

/** Carries out a lesson's commands. Each step starts where the one before it ended. */
final class LessonRunner {
  private static final String COMPOSITION = "composition";
  private static final int MAX_COMPOSED_STATES = 100;

  private final Map<String, Consumer<Command>> commands =
      Map.ofEntries(
          Map.entry("model", this::model),
          Map.entry("only", this::only),
          Map.entry("compose", this::compose),
          Map.entry("show", this::show),
          Map.entry("restart", this::restart),
          Map.entry("given", this::given),
          Map.entry("run", this::runEvents),
          Map.entry("refuse", this::refuse),
          Map.entry("expect", this::expect),
          Map.entry("trace", this::trace),
          Map.entry("exercise", this::exercise));
  private final Source lesson;
  private final Lesson.Examples examples;
  private final List<Beat> beats = new ArrayList<>();
  private Model whole = Model.EMPTY;
  private @Nullable Setting setting;
  private Run run = new Run(Tables.of(Model.EMPTY));
  private @Nullable Activity activity;

  /** Whether the board differs from the step's last beat. */
  private boolean changed;

  LessonRunner(Source lesson, Lesson.Examples examples) {
    this.lesson = lesson;
    this.examples = examples;
  }

  Slide run(Chapter chapter) {
    beats.clear();
    activity = null;
    changed = true;
    chapter.commands().forEach(this::carryOut);
    if (setting == null) {
      throw new InputException(
          Location.of(lesson.name(), 1), "a lesson's first step needs a line 'model NAME'");
    }
    showChange();
    return new Slide(chapter.title(), chapter.text(), beats, activity);
  }

  private void carryOut(Command command) {
    try {
      Consumer<Command> action = commands.get(command.keyword());
      if (action == null) {
        throw new InputException(
            "'"
                + command.keyword()
                + "' is not a command here"
                + Wording.didYouMean(command.keyword(), new TreeSet<>(commands.keySet())));
      }
      action.accept(command);
    } catch (InputException fault) {
      throw fault.location().isPresent()
          ? fault
          : new InputException(command.location(), fault.reason());
    }
  }

  private void model(Command command) {
    Source source = find(command.argument("NAME"), examples.models(), "model");
    whole = ModelFiles.read(source).model();
    start(Setting.showingAll(source, whole));
  }

  private void only(Command command) {
    Source source = setting().source();
    List<String> names =
        command.someArguments("AUTOMATON, ...").stream()
            .map(typed -> whole.automatonNamed(typed).name())
            .distinct()
            .toList();
    start(new Setting(source, Tables.of(whole.only(names)), names));
  }

  /** Adds the product as one more automaton, which changes nothing that can happen. */
  private void compose(Command command) {
    command.arguments(0, 0, "");
    Model parts = setting().tables().model();
    List<Automaton> automata = new ArrayList<>(parts.enabledAutomata());
    try {
      automata.addAll(
          Composition.asModel(parts, COMPOSITION, MAX_COMPOSED_STATES, Progress.NONE).automata());
    } catch (LimitException tooLarge) {
      throw new InputException(
          "the composition has more than "
              + MAX_COMPOSED_STATES
              + " states, too many to show; choose fewer automata with 'only'");
    }
    start(Setting.showingAll(setting().source(), parts.withAutomata(automata)));
  }

  private void show(Command command) {
    setting =
        setting()
            .showing(
                command.someArguments("AUTOMATON, ...").stream()
                    .map(this::takingPart)
                    .distinct()
                    .toList());
    changed = true;
  }

  private void restart(Command command) {
    command.arguments(0, 0, "");
    start(setting());
  }

  private void given(Command command) {
    command.someArguments("EVENT, ...").forEach(this::take);
    changed = true;
  }

  private void runEvents(Command command) {
    showChange();
    for (String event : command.someArguments("EVENT, ...")) {
      take(event);
      beats.add(Beat.taking(setting(), run.current()));
    }
  }

  private void refuse(Command command) {
    String usage = "EVENT [by AUTOMATON, ...]";
    List<String> words = command.someArguments(usage);
    if (words.size() == 2 || (words.size() > 2 && !words.get(1).equalsIgnoreCase("by"))) {
      throw command.misused(usage);
    }
    int event = Events.named(setting().tables(), words.get(0));
    if (run.isEnabled(event)) {
      throw new InputException(words.get(0) + " is allowed here, not refused");
    }
    List<Refuser> refusers = run.refusers(event);
    Set<String> claimed = words.stream().skip(2).map(this::takingPart).collect(Collectors.toSet());
    if (!claimed.isEmpty()
        && !claimed.equals(refusers.stream().map(Refuser::automaton).collect(Collectors.toSet()))) {
      throw new InputException("in fact, " + Refuser.explain(words.get(0), refusers));
    }
    showChange();
    beats.add(Beat.refusing(setting(), run.current(), event));
  }

  private void expect(Command command) {
    String usage = "AUTOMATON in STATE";
    List<String> words = command.arguments(3, 3, usage);
    if (!words.get(1).equalsIgnoreCase("in")) {
      throw command.misused(usage);
    }
    String automaton = takingPart(words.get(0));
    String state = run.stateNames().get(automaton);
    if (!words.get(2).equals(state)) {
      throw new InputException(automaton + " is in " + state + " here, not in " + words.get(2));
    }
  }

  private void trace(Command command) {
    String usage = "NAME [pid N]";
    List<String> words = command.arguments(1, 3, usage);
    if (words.size() > 1
        && !String.join(" ", words.subList(1, words.size())).matches("(?i)pid \\d{1,9}")) {
      throw command.misused(usage);
    }
    offer(
        new Diagnosis(
            setting().source(),
            find(words.get(0), examples.traces(), "trace"),
            words.size() == 1
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(words.get(2)))));
  }

  private void exercise(Command command) {
    String answer = takingPart(command.argument("AUTOMATON"));
    offer(new Exercise(setting().tables().model(), answer));
    Setting all = Setting.showingAll(setting().source(), setting().tables().model());
    start(all.showing(all.shown().stream().filter(name -> !name.equals(answer)).toList()));
  }

  private void offer(Activity offered) {
    if (activity != null) {
      throw new InputException("a step has one trace or one exercise at most");
    }
    activity = offered;
  }

  private void start(Setting fresh) {
    setting = fresh;
    run = new Run(fresh.tables());
    changed = true;
  }

  private void take(String name) {
    int event = Events.named(setting().tables(), name);
    if (!run.step(event, Chooser.FIRST)) {
      throw new InputException(Refuser.explain(name, run.refusers(event)));
    }
  }

  private void showChange() {
    if (changed) {
      beats.add(Beat.still(setting(), run.current()));
      changed = false;
    }
  }

  private Setting setting() {
    if (setting == null) {
      throw new InputException("name the model first, with 'model NAME'");
    }
    return setting;
  }

  /** The full name of an automaton that runs. */
  private String takingPart(String typed) {
    Model running = setting().tables().model();
    return running.withAutomata(running.enabledAutomata()).automatonNamed(typed).name();
  }

  private Source find(String name, Function<String, Optional<Source>> bundled, String noun) {
    Source beside = lesson.sibling(name);
    if (beside.path().filter(Files::isRegularFile).isPresent()) {
      return beside;
    }
    return bundled
        .apply(name)
        .orElseThrow(
            () ->
                new InputException(
                    "'" + name + "' is neither a file beside the lesson nor a bundled " + noun));
  }
}
