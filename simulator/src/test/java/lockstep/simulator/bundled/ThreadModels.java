package lockstep.simulator.bundled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.step.RunFile;
import lockstep.simulator.internal.trace.TraceSource;

/** The two thread models and their example traces, read once. */
final class ThreadModels {
  static final Model PAPER = TestModels.bundled("preempt-rt");
  static final Model TODAY = TestModels.bundled("preempt-rt-6.12");

  private ThreadModels() {}

  /** "S02" for S02_resched_and_wakeup_sufficiency. */
  static String id(String automaton) {
    return automaton.substring(0, 3);
  }

  static Model only(Model model, String... ids) {
    return model.only(Stream.of(ids).map(id -> model.automatonNamed(id).name()).toList());
  }

  static Source trace(String name) {
    try (InputStream in =
        ThreadModels.class.getResourceAsStream("/lockstep/bundled/traces/" + name + ".txt")) {
      return Source.ofText(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> events(String trace) {
    return RunFile.read(TraceSource.of(trace(trace)), Tables.of(PAPER), Progress.NONE);
  }
}
