package lockstep.app.cli.compare;

import java.util.List;
import java.util.concurrent.Callable;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.Json;
import lockstep.app.cli.support.ModelOptions;
import lockstep.app.cli.support.ProgressLine;
import lockstep.app.cli.support.SearchOptions;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.Difference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds shortest traces on which two models differ. */
@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    description =
        "Find the shortest traces that one model allows, or marks, and the other does not.")
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "A", description = ModelOptions.MODEL_HELP)
  String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The model to compare it with.")
  String second = "";

  @Mixin ModelOptions selection = new ModelOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    CheckOptions options = search.options();
    Model a = load(first);
    Model b = load(second);
    Difference difference;
    try (ProgressLine progress = console.progress()) {
      difference = Difference.between(a, b, options, progress);
    }
    List<String> notes = Difference.notes(a, b);
    if (json) {
      new Json()
          .put("equal", difference.isNone())
          .put("onlyInA", difference.onlyInA())
          .put("onlyInB", difference.onlyInB())
          .put("markedEqual", difference.sameMarkedTraces())
          .put("markedOnlyInA", difference.markedOnlyInA())
          .put("markedOnlyInB", difference.markedOnlyInB())
          .put("notes", notes)
          .print(console.out());
    } else {
      print(difference);
      notes.forEach(note -> console.out().println("note: " + note));
    }
    return difference.isNone() ? Exit.HOLDS : Exit.FAILS;
  }

  private Model load(String name) {
    return selection.load(name, console);
  }

  private void print(Difference difference) {
    console.out().println(difference.summary());
    for (Difference.Evidence evidence : difference.evidence(first, second)) {
      List<String> trace = evidence.trace();
      console.out().println(evidence.claim() + ":");
      console.out().println("  " + (trace.isEmpty() ? "(no events)" : String.join(" ", trace)));
    }
  }
}
