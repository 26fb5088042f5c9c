package lockstep.app.cli.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.cli.support.ModelOptions;
import lockstep.app.cli.support.ProgressLine;
import lockstep.app.cli.support.SearchOptions;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.BlockingCause;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.check.IncompleteCheck;
import lockstep.model.internal.check.compose.ModelUnion;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks the composition of one or more models. */
@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    description = "Check a model for blocking, nondeterminism, uncontrollability and dead parts.")
public final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = ModelOptions.MODEL_HELP + " Several are composed.")
  List<String> models = new ArrayList<>();

  @Mixin ModelOptions selection = new ModelOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Option(names = "--strict", description = "Treat warnings as errors.")
  boolean strict;

  @Option(names = "--redundant", description = "Name specifications that the others make needless.")
  boolean redundant;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    CheckOptions options = search.options().withRedundancy(redundant);
    Tables tables = Tables.of(load());
    CheckOutcome outcome;
    try (ProgressLine progress = console.progress()) {
      CheckReport report = Checker.check(tables, options, progress);
      outcome =
          new CheckOutcome(
              report, null, cause(tables, report, options, progress), strict, redundant);
    } catch (IncompleteCheck incomplete) {
      print(new CheckOutcome(incomplete.known(), incomplete, null, strict, false));
      throw incomplete;
    }
    print(outcome);
    return outcome.fails() ? Exit.FAILS : Exit.HOLDS;
  }

  /** Automata that are not selected are switched off, so that their events do not count as dead. */
  private Model load() {
    Model all =
        ModelUnion.of(models.stream().map(name -> ModelOptions.read(name, console)).toList());
    Set<String> selected =
        selection.select(all).enabledAutomata().stream()
            .map(Automaton::name)
            .collect(Collectors.toSet());
    return all.withAutomata(
        all.automata().stream().map(a -> a.withEnabled(selected.contains(a.name()))).toList());
  }

  /** The verdict stands without it, so it gets only a little time. */
  private @Nullable List<String> cause(
      Tables tables, CheckReport report, CheckOptions options, Progress progress) {
    try {
      CheckOptions brief = options.withTimeLimit(Duration.ofSeconds(1));
      return report.blocking().map(b -> BlockingCause.of(tables, b, brief, progress)).orElse(null);
    } catch (LimitException e) {
      return null;
    }
  }

  private void print(CheckOutcome outcome) {
    if (json) {
      outcome.json().print(console.out());
    } else {
      outcome.print(console.out());
    }
  }
}
