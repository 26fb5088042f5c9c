package lockstep.app.ide.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.app.ide.workspace.Tasks;
import lockstep.simulator.internal.debug.Filter;
import lockstep.simulator.internal.debug.FilteredLines;
import org.jspecify.annotations.Nullable;

/** The lines that the table shows and that stepping stops at, numbered from 0. */
final class Sieve {
  private final Replaying replaying;
  private final Tasks.Slot slot;
  private final List<Runnable> listeners = new ArrayList<>();
  private Filter filter = Filter.ALL;
  private @Nullable FilteredLines passed;

  Sieve(Tasks tasks, Replaying replaying) {
    this.replaying = replaying;
    slot = tasks.slot();
    replaying.onChange(
        change -> {
          switch (change) {
            case OPENED -> set(Filter.ALL);
            case RESTARTED -> {
              slot.cancel();
              passed = null;
            }
            case ENDED -> set(withoutLostAutomaton());
            case GREW -> {}
          }
        });
  }

  Filter filter() {
    return filter;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  void setCpu(OptionalInt cpu) {
    set(new Filter(cpu, filter.pid(), filter.automaton(), filter.modelEventsOnly()));
  }

  void setPid(OptionalInt pid) {
    set(new Filter(filter.cpu(), pid, filter.automaton(), filter.modelEventsOnly()));
  }

  void setAutomaton(Optional<String> automaton) {
    set(new Filter(filter.cpu(), filter.pid(), automaton, filter.modelEventsOnly()));
  }

  void setModelEventsOnly(boolean only) {
    set(new Filter(filter.cpu(), filter.pid(), filter.automaton(), only));
  }

  void set(Filter value) {
    filter = value;
    slot.cancel();
    if (value.equals(Filter.ALL)) {
      passed = null;
    } else {
      replaying
          .session()
          .ifPresent(
              session ->
                  slot.run(
                      "Filtering the trace",
                      progress -> session.filter(value, progress),
                      lines -> {
                        passed = lines;
                        listeners.forEach(Runnable::run);
                      },
                      cancelled -> set(Filter.ALL)));
    }
    listeners.forEach(Runnable::run);
  }

  /** The numbering as it is now, which any thread may use. */
  Numbering numbering() {
    return new Numbering(passed, replaying.lineCount());
  }

  private Filter withoutLostAutomaton() {
    return new Filter(
        filter.cpu(),
        filter.pid(),
        filter.automaton().filter(name -> replaying.model().automaton(name).isPresent()),
        filter.modelEventsOnly());
  }

  /** Numbers the lines that passed, or with null all of them. */
  record Numbering(@Nullable FilteredLines passed, long lineCount) {
    long size() {
      return passed == null ? lineCount : passed.size();
    }

    long lineAt(long index) {
      return passed == null ? index + 1 : passed.lineAt(index);
    }

    /** The index of the first that is at or after a line. */
    long indexOf(long line) {
      return passed == null ? line - 1 : passed.indexOf(line);
    }

    boolean shows(long line) {
      return indexOf(line) < size() && lineAt(indexOf(line)) == line;
    }
  }
}
