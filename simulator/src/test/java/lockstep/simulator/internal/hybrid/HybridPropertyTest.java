package lockstep.simulator.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Comparison.Operator;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.trace.TraceSource;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

/** Holds the replay against the kernel's rules, written out plainly for one CPU's instance. */
class HybridPropertyTest {
  private static final List<String> EVENTS = List.of("a", "b", "c");
  private static final int STATES = 3;

  private static final class Reference {
    private final Automaton automaton;
    private @Nullable State state;
    private @Nullable Integer reset;
    private @Nullable Integer deadline;

    Reference(Automaton automaton) {
      this.automaton = automaton;
    }

    boolean runsOut(int now) {
      boolean late = state != null && deadline != null && now > deadline;
      state = late ? null : state;
      return late;
    }

    /** The event "a" starts it and is then run. */
    boolean refuses(String event, int now, int x) {
      if (state == null) {
        if (!event.equals("a")) {
          return false;
        }
        state = automaton.states().get(0);
        reset = null;
        deadline = null;
      }
      String from = state.name();
      List<Edge> edges =
          automaton.edges().stream().filter(e -> e.labels().contains(event)).toList();
      Edge edge = edges.stream().filter(e -> e.from().equals(from)).findAny().orElse(null);
      if (edge == null || !holds(edge.guard(), now, x)) {
        state = null;
        return true;
      }
      if (!edge.resets().isEmpty()) {
        reset = now;
      }
      state = automaton.state(edge.to()).orElseThrow();
      if (!edge.isLoop() || edges.stream().anyMatch(e -> e.isLoop() && !e.resets().isEmpty())) {
        deadline = null;
        for (Comparison bound : state.invariant().comparisons()) {
          deadline = (reset == null ? now : reset) + number(bound);
        }
      }
      return false;
    }

    private boolean holds(Condition guard, int now, int x) {
      if (reset == null && guard.toString().contains("clk")) {
        return true;
      }
      int clock = reset == null ? 0 : now - reset;
      return guard.alternatives().stream()
          .anyMatch(
              all -> all.stream().allMatch(c -> holds(c, c.subject().equals("x") ? x : clock)));
    }

    private static boolean holds(Comparison comparison, int value) {
      int sign = Integer.compare(value, number(comparison));
      String symbol = comparison.operator().symbol();
      return symbol.equals("!=")
          ? sign != 0
          : symbol.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
    }

    private static int number(Comparison comparison) {
      return Integer.parseInt(comparison.value().replace("us", ""));
    }
  }

  @Property(seed = "1", tries = 150)
  void violationsAreThoseOfTheRules(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Automaton automaton = automaton(random);
    List<Reference> cpus = List.of(new Reference(automaton), new Reference(automaton));
    var text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int line = 1, now = 0; line <= 80; line++) {
      now += random.nextInt(4);
      int cpu = random.nextInt(2);
      int x = random.nextInt(3);
      String event = EVENTS.get(random.nextInt(3));
      text.append("t-1 [00%d] 1.%06d: %s: x=%d\n".formatted(cpu, now, event, x));
      for (int each = 0; each < 2; each++) {
        if (cpus.get(each).runsOut(now)) {
          expected.add(line + " none " + each);
        }
      }
      if (cpus.get(cpu).refuses(event, now, x)) {
        expected.add(line + " " + event + " " + cpu);
      }
    }
    List<Binding.Rule> rules =
        EVENTS.stream()
            .map(
                e ->
                    new Binding.Rule(
                        e,
                        false,
                        Condition.ALWAYS,
                        e,
                        "",
                        e.equals("a") ? Binding.Start.START_RUN : Binding.Start.NO))
            .toList();
    Model model =
        Model.of(EVENTS.stream().map(Event::named).toList(), List.of(automaton))
            .withBinding(new Binding(Binding.Instances.PER_CPU, "", List.of(), rules));
    assertThat(
            Replay.run(
                    model,
                    TraceSource.of(Source.ofText("trace", text.toString())),
                    ReplayOptions.DEFAULT)
                .violations())
        .map(each -> each.line() + " " + each.event() + " " + each.instance())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Automaton automaton(SplittableRandom random) {
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int s = 0; s < STATES; s++) {
      var bound = new Comparison("clk", Operator.LESS, random.nextInt(12) + "us");
      states.add(
          State.named("s" + s)
              .withInitial(s == 0)
              .withInvariant(random.nextBoolean() ? Condition.allOf(bound) : Condition.ALWAYS));
      for (String event : EVENTS) {
        boolean last = s == STATES - 1 && event.equals("c");
        if (last || random.nextInt(8) > 0) {
          edges.add(
              Edge.of("s" + s, "s" + random.nextInt(STATES), event)
                  .withGuard(random.nextInt(3) == 0 ? guard(random) : Condition.ALWAYS)
                  .withResets(last || random.nextInt(3) == 0 ? List.of("clk") : List.of()));
        }
      }
    }
    return Automaton.of("h", Automaton.Kind.SPECIFICATION, states, edges).withExtraLabels(EVENTS);
  }

  private static Condition guard(SplittableRandom random) {
    Supplier<Comparison> comparison =
        () -> {
          Operator operator = Operator.values()[random.nextInt(6)];
          return random.nextBoolean()
              ? new Comparison("clk", operator, random.nextInt(8) + "us")
              : new Comparison("x", operator, String.valueOf(random.nextInt(3)));
        };
    return new Condition(
        Stream.generate(() -> Stream.generate(comparison).limit(1 + random.nextInt(2)).toList())
            .limit(1 + random.nextInt(2))
            .toList());
  }
}
