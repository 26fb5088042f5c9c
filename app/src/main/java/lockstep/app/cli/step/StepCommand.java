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
import lockstep.simulator.internal.step.Ending;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Refuser;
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

  @Override
  public Integer call() {
    Model model = ModelOptions.read(modelName, console);
    Tables whole = Tables.of(model);
    Model chosen = options.select(model);
    Tables tables = chosen.equals(model) ? whole : Tables.of(chosen);
    if (tables.model().enabledAutomata().stream().anyMatch(Automaton::isHybrid)) {
      console.warn("guards and invariants are not evaluated, since a list of events has no times");
    }
    List<String> kept = new ArrayList<>();
    Set<String> skipped = new LinkedHashSet<>();
    events.forEach(name -> (Events.isLeftOut(whole, tables, name) ? skipped : kept).add(name));
    if (!skipped.isEmpty()) {
      console.warn("skipped " + Wording.list(skipped) + ", which none of the chosen automata has");
    }
    Ending ending = Ending.of(tables, kept);
    if (json) {
      json(ending).print(console.out());
    } else {
      print(ending, console.out());
    }
    return ending.accepted() ? Exit.HOLDS : Exit.FAILS;
  }

  private static Json json(Ending ending) {
    Json state = new Json();
    Json possible = new Json();
    ending
        .states()
        .forEach(
            (automaton, names) -> {
              state.put(automaton, names.get(0));
              if (names.size() > 1) {
                possible.put(automaton, names);
              }
            });
    return new Json()
        .put("accepted", ending.accepted())
        .put("steps", ending.steps())
        .put("refused", ending.refused())
        .put("state", state)
        .put("possibleStates", possible)
        .put("enabled", ending.enabled())
        .put(
            "blockedBy",
            ending.refusers().stream()
                .map(
                    each ->
                        new Json().put("automaton", each.automaton()).put("state", each.state()))
                .toList());
  }

  private static void print(Ending ending, PrintWriter out) {
    String accepted = Wording.count(ending.steps(), "event");
    if (ending.refused() != null) {
      out.println(
          "After " + accepted + ", " + Refuser.explain(ending.refused(), ending.refusers()) + ".");
    } else {
      out.println(ending.steps() == 0 ? "In the initial state." : "Accepted " + accepted + ".");
    }
    out.println();
    int width = ending.states().keySet().stream().mapToInt(String::length).max().orElse(0);
    ending
        .states()
        .forEach(
            (name, states) -> {
              boolean refuses =
                  ending.refusers().stream().anyMatch(each -> each.automaton().equals(name));
              out.println(
                  "  "
                      + name
                      + " ".repeat(width + 2 - name.length())
                      + String.join(" or ", states)
                      + (refuses ? "  <- refuses" : ""));
            });
    out.println();
    out.println(
        ending.enabled().isEmpty()
            ? "No event is enabled."
            : "Enabled: " + String.join(", ", ending.enabled()));
  }
}
