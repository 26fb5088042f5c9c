package lockstep.app.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.util.Subscription;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Verdict;
import lockstep.app.ide.workspace.Workspace;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;

/** From an edit of preempt-rt to its verdict, in the whole window. The target is 200 ms. */
final class LiveCheckBenchmark {
  private LiveCheckBenchmark() {}

  public static void main(String[] args) throws Exception {
    var ui = new Ui();
    ui.beforeEach(null);
    ui.open("preempt-rt");
    Workspace workspace = ui.workspace();
    List<Double> millis = new ArrayList<>();
    for (Automaton automaton : ui.model().automata()) {
      var verdict = new CompletableFuture<Double>();
      ui.run(() -> workspace.select(Selection.of(automaton.name())));
      Subscription watch =
          ui.get(
              () -> {
                long start = System.nanoTime();
                workspace.edit(
                    "Delete",
                    model ->
                        model.replacing(
                            automaton.name(),
                            automaton.withGraph(
                                automaton.states(),
                                automaton.edges().subList(1, automaton.edges().size()))));
                return workspace
                    .check()
                    .verdictProperty()
                    .subscribe(
                        now -> {
                          if (now instanceof Verdict.Complete) {
                            verdict.complete((System.nanoTime() - start) / 1e6);
                          }
                        });
              });
      millis.add(verdict.get(1, TimeUnit.MINUTES));
      ui.run(watch::unsubscribe);
      ui.act("Undo");
    }
    System.out.printf(
        Locale.ROOT,
        "%d edits, each deleting an automaton's first edge: first %.0f ms, median %.0f ms, worst %.0f ms; %d over 200 ms%n",
        millis.size(),
        millis.get(0),
        Benchmarks.median(millis.stream().mapToDouble(each -> each).toArray()),
        Collections.max(millis),
        millis.stream().filter(each -> each > 200).count());
    System.exit(0);
  }
}
