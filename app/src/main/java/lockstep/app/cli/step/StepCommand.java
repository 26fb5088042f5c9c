package lockstep.app.cli.step;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.Json;
import lockstep.app.cli.support.ModelOptions;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Reach;
import lockstep.simulator.internal.step.Refuser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs events from the initial state and stops at the first that is refused. */
@Command(
    name = "step",
    mixinStandardHelpOptions = true,
    description =
        "Run events from the initial state, and say who refuses the first that cannot happen.")
public final class StepCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  String modelName = "";

  @Parameters(index = "1..*", paramLabel = "EVENT", description = "The events, in order.")
  List<String> events = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin ModelOptions options = new ModelOptions();

  public StepCommand(Console console) {
    this.console = console;
  }

  /** Where the run stopped, after {@code steps} accepted events. */
  private record Ending(Reach reach, int steps, @Nullable String refused, List<Refuser> refusers) {}

  @Override
  public Integer call() {
    Model model = ModelOptions.read(modelName, console);
    Tables whole = Tables.of(model);
    Tables tables = Tables.of(options.select(model));
    if (tables.model().enabledAutomata().stream().anyMatch(Automaton::isHybrid)) {
      console.warn("guards and invariants are not evaluated, since a list of events has no times");
    }
    List<String> kept = new ArrayList<>();
    Set<String> skipped = new LinkedHashSet<>();
    events.forEach(name -> (Events.isLeftOut(whole, tables, name) ? skipped : kept).add(name));
    if (!skipped.isEmpty()) {
      console.warn("skipped " + Wording.list(skipped) + ", which none of the chosen automata has");
    }
    Ending ending = run(tables, Events.named(tables, kept));
    if (json) {
      json(tables, ending).print(console.out());
    } else {
      print(tables, ending, console.out());
    }
    return ending.refused() == null ? Exit.HOLDS : Exit.FAILS;
  }

  private static Ending run(Tables tables, int[] events) {
    Reach reach = Reach.initial(tables);
    for (int i = 0; i < events.length; i++) {
      if (!reach.allows(events[i])) {
        return new Ending(reach, i, tables.eventName(events[i]), reach.refusers(events[i]));
      }
      reach = reach.after(events[i]);
    }
    return new Ending(reach, events.length, null, List.of());
  }

  private static Json json(Tables tables, Ending ending) {
    Json state = new Json();
    Json possible = new Json();
    for (int a = 0; a < tables.automata().size(); a++) {
      List<String> names = ending.reach().stateNames(a);
      state.put(tables.automaton(a).name(), names.get(0));
      if (names.size() > 1) {
        possible.put(tables.automaton(a).name(), names);
      }
    }
    return new Json()
        .put("accepted", ending.refused() == null)
        .put("steps", ending.steps())
        .put("refused", ending.refused())
        .put("state", state)
        .put("possibleStates", possible)
        .put("enabled", ending.reach().enabledEvents())
        .put(
            "blockedBy",
            ending.refusers().stream()
                .map(
                    each ->
                        new Json().put("automaton", each.automaton()).put("state", each.state()))
                .toList());
  }

  private static void print(Tables tables, Ending ending, PrintWriter out) {
    String accepted = Wording.count(ending.steps(), "event");
    if (ending.refused() != null) {
      out.println(
          "After " + accepted + ", " + Refuser.explain(ending.refused(), ending.refusers()) + ".");
    } else {
      out.println(ending.steps() == 0 ? "In the initial state." : "Accepted " + accepted + ".");
    }
    out.println();
    int width = tables.automata().stream().mapToInt(each -> each.name().length()).max().orElse(0);
    for (int a = 0; a < tables.automata().size(); a++) {
      String name = tables.automaton(a).name();
      boolean refuses = ending.refusers().stream().anyMatch(each -> each.automaton().equals(name));
      out.println(
          "  "
              + name
              + " ".repeat(width + 2 - name.length())
              + String.join(" or ", ending.reach().stateNames(a))
              + (refuses ? "  <- refuses" : ""));
    }
    List<String> enabled = ending.reach().enabledEvents();
    out.println();
    out.println(
        enabled.isEmpty() ? "No event is enabled." : "Enabled: " + String.join(", ", enabled));
  }
}
