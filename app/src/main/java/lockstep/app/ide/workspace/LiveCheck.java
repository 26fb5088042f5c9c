package lockstep.app.ide.workspace;

import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.check.IncompleteCheck;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Failures;

/** Checks the model after each edit, in the background, until the next edit cancels it. */
public final class LiveCheck {
  private final ObjectProperty<Verdict> verdict =
      new SimpleObjectProperty<>(new Verdict.Pending(List.of()));
  private final ObservableValue<Tables> tables;
  private final Tasks.Slot slot;

  LiveCheck(ObservableValue<Tables> tables, Tasks tasks) {
    this.tables = tables;
    this.slot = tasks.slot();
    tables.subscribe(unused -> restart());
  }

  public ReadOnlyObjectProperty<Verdict> verdictProperty() {
    return verdict;
  }

  public void restart() {
    Tables checked = tables.getValue();
    verdict.set(new Verdict.Pending(verdict.get().findings()));
    slot.run(
        "Checking",
        progress -> Checker.check(checked, CheckOptions.DEFAULT, progress),
        report -> verdict.set(new Verdict.Complete(report)),
        failure ->
            verdict.set(
                new Verdict.Stopped(
                    failure instanceof CancellationException
                        ? "it was cancelled"
                        : Failures.reason(failure),
                    failure instanceof IncompleteCheck incomplete
                        ? incomplete.known().findings()
                        : List.of())));
  }

  /** Drops the findings of a model that is being replaced by another. */
  void forget() {
    if (verdict.get() instanceof Verdict.Pending) {
      verdict.set(new Verdict.Pending(List.of()));
    }
  }
}
