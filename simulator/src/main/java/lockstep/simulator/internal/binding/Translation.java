package lockstep.simulator.internal.binding;

import java.util.Arrays;
import lockstep.simulator.internal.trace.TraceLine;

/** Runs a translator over entries, and keeps what comes out in order while an event is held. */
final class Translation implements Translator.Emitter {
  /** For how many lines a translator may hold an event back. */
  private static final int MAX_HOLD = 4096;

  /** What has come out and has not been dropped yet. A held event has its CPU as its detail. */
  final Entries output = new Entries(0);

  private final CompiledBinding binding;
  private final Translator translator;

  // The places in the output of the events that are held, ascending; one for each CPU at most.
  private int[] holds = new int[1];
  private int holdCount;

  private long line;
  private long key;
  private int cpu;

  Translation(CompiledBinding binding, Translator translator) {
    this.binding = binding;
    this.translator = translator.copy();
  }

  Translation copy() {
    var copy = new Translation(binding, translator);
    copy.output.keep(output, 0);
    copy.holds = holds.clone();
    copy.holdCount = holdCount;
    return copy;
  }

  void translate(Entries input) {
    for (int i = 0; i < input.count; i++) {
      line = input.line(i);
      key = input.keys[i];
      int code = input.codes[i];
      long detail = input.details[i];
      while (holdCount > 0 && line - output.lines[holds[0]] > MAX_HOLD) {
        unhold(0);
      }
      if (code == Entries.TRANSLATE) {
        cpu = (int) (detail >> 32);
        translator.translate((int) detail, cpu, this);
      } else {
        if (code == Entries.LOSS) {
          giveUp((int) detail);
          translator.lose((int) detail);
        }
        output.add(line, code, key, detail);
      }
    }
  }

  /** How many entries of the output come before the first that is held. */
  int ready() {
    return holdCount == 0 ? output.count : holds[0];
  }

  void dropReady() {
    int dropped = ready();
    if (dropped > 0) {
      output.keep(output, dropped);
      for (int i = 0; i < holdCount; i++) {
        holds[i] -= dropped;
      }
    }
  }

  /** Leaves the event that a CPU holds, or those of all if it is absent, as it is. */
  void giveUp(int ofCpu) {
    for (int i = holdCount - 1; i >= 0; i--) {
      if (ofCpu == TraceLine.ABSENT || output.details[holds[i]] == ofCpu) {
        unhold(i);
      }
    }
  }

  @Override
  public void emit(int event) {
    output.add(line, codeOf(event), key, cpu);
  }

  @Override
  public void hold(int fallback) {
    giveUp(cpu);
    if (holdCount == holds.length) {
      holds = Arrays.copyOf(holds, 2 * holdCount);
    }
    holds[holdCount++] = output.count;
    emit(fallback);
  }

  @Override
  public void release(int event) {
    for (int i = 0; i < holdCount; i++) {
      if (output.details[holds[i]] == cpu) {
        output.codes[holds[i]] = codeOf(event);
        unhold(i);
        return;
      }
    }
  }

  private void unhold(int index) {
    System.arraycopy(holds, index + 1, holds, index, --holdCount - index);
  }

  private int codeOf(int event) {
    return event < 0 ? Entries.NOTHING : Entries.codeOf(event, binding.startOf[event]);
  }
}
