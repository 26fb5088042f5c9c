package lockstep.model.internal.format.lks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LksRoundTripTest {
  private static final Source FILE = Source.ofText("a.lks", "");
  private static final List<String> AWKWARD =
      List.of(
          "state",
          "note",
          "on",
          "if",
          "a b",
          "x->y",
          "\"",
          "\\",
          "#1",
          "é",
          "-",
          "0",
          "spec",
          "layout",
          "reset",
          "off",
          "a,b",
          "😀",
          "line\nbreak",
          "initial",
          "via",
          "else",
          "emit",
          "uncontrollable",
          "caption",
          "without",
          "STATE",
          "at",
          " ",
          "\0",
          "“q”");

  private static Model reread(String text) {
    return LksDocument.read(Source.ofText("a.lks", text)).model();
  }

  /** A model that uses everything the format holds, under names that look like its syntax. */
  private static Model awkward(long seed) {
    var random = new Random(seed);
    Supplier<String> text =
        () ->
            random.nextBoolean()
                ? ""
                : pick(AWKWARD, random)
                    + " "
                    + pick(AWKWARD, random)
                    + " word".repeat(random.nextInt(30));
    Supplier<Point> point =
        () ->
            random.nextBoolean()
                ? null
                : new Point(random.nextInt(999) - 500, random.nextInt(999) - 500);
    Supplier<Condition> condition =
        () ->
            random.nextInt(3) > 0
                ? Condition.ALWAYS
                : new Condition(
                    some(
                        random,
                        1,
                        () ->
                            some(
                                random,
                                1,
                                () ->
                                    new Comparison(
                                        pick(AWKWARD, random),
                                        pick(List.of(Comparison.Operator.values()), random),
                                        pick(AWKWARD, random)))));
    List<String> labels = names(random, 5);
    List<String> events = labels.subList(0, 4);
    List<Automaton> automata = new ArrayList<>();
    for (String name : names(random, random.nextInt(4))) {
      List<String> states = names(random, 1 + random.nextInt(3));
      automata.add(
          new Automaton(
              name,
              pick(List.of(Automaton.Kind.values()), random),
              random.nextBoolean(),
              text.get(),
              states.stream()
                  .map(
                      state ->
                          new State(
                              state,
                              random.nextBoolean(),
                              random.nextBoolean(),
                              random.nextBoolean(),
                              condition.get(),
                              point.get()))
                  .toList(),
              some(
                  random,
                  0,
                  () ->
                      new Edge(
                          pick(states, random),
                          pick(states, random),
                          distinct(labels, random),
                          condition.get(),
                          distinct(AWKWARD, random),
                          text.get(),
                          new Route(
                              some(
                                  random,
                                  0,
                                  () -> new Point(random.nextInt(99), -random.nextInt(99))),
                              point.get()))),
              distinct(labels, random),
              some(random, 0, () -> pick(AWKWARD, random))));
    }
    List<Binding.Rule> rules = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      boolean otherwise = !rules.isEmpty() && random.nextBoolean();
      rules.add(
          new Binding.Rule(
              otherwise
                  ? rules.get(rules.size() - 1).tracepoint()
                  : pick(List.of("sched:sched_switch", "nmi_entry"), random),
              otherwise,
              condition.get(),
              pick(events, random),
              random.nextBoolean() ? "" : pick(AWKWARD, random),
              pick(List.of(Binding.Start.values()), random)));
    }
    return new Model(
        text.get(),
        events.stream().map(event -> new Event(event, random.nextBoolean(), text.get())).toList(),
        List.of(new Group(labels.get(4), distinct(events, random))),
        automata,
        random.nextBoolean()
            ? null
            : new Binding(
                pick(List.of(Binding.Instances.values()), random),
                "",
                names(random, 2).stream()
                    .map(name -> new Binding.Parameter(name, pick(AWKWARD, random)))
                    .toList(),
                rules));
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> List<T> some(Random random, int least, Supplier<T> item) {
    return Stream.generate(item).limit(least + (long) random.nextInt(3)).toList();
  }

  private static List<String> distinct(List<String> from, Random random) {
    return some(random, 0, () -> pick(from, random)).stream().distinct().toList();
  }

  private static List<String> names(Random random, int count) {
    return Stream.generate(() -> pick(AWKWARD, random)).distinct().limit(count).toList();
  }

  @Test
  void anEmptyModelSurvives() {
    assertThat(reread(LksDocument.of(FILE, Model.EMPTY).text())).isEqualTo(Model.EMPTY);
  }

  @Property(seed = "1", tries = 1000)
  void everyModelSurvives(@ForAll long seed) {
    Model model = awkward(seed);
    String text = LksDocument.of(FILE, model).text();
    assertThat(reread(text)).as(text).isEqualTo(model);
  }

  @Property(seed = "2", tries = 300)
  void anEditedTextSaysTheEditedModel(@ForAll long first, @ForAll long second) {
    Model edited = awkward(second);
    assertThat(reread(LksDocument.of(FILE, awkward(first)).withModel(edited).text()))
        .isEqualTo(edited);
  }

  @Property(seed = "3", tries = 300)
  void anEditKeepsEveryComment(@ForAll long seed) {
    Model model = awkward(seed);
    var number = new AtomicInteger();
    String commented =
        LksDocument.of(FILE, model)
            .text()
            .lines()
            .map(
                line ->
                    "# above "
                        + number.incrementAndGet()
                        + ".\n"
                        + line
                        + " # beside "
                        + number.get()
                        + ".\n")
            .collect(Collectors.joining());
    Model edited =
        model.withAutomata(
            model.automata().stream()
                .map(
                    each ->
                        each.withName(each.name() + "2")
                            .withGraph(
                                each.states().stream()
                                    .map(state -> state.withMarked(!state.marked()))
                                    .toList(),
                                each.edges()))
                .toList());

    String text = LksDocument.parse(FILE, commented).withModel(edited).text();

    assertThat(reread(text)).isEqualTo(edited);
    assertThat(IntStream.rangeClosed(1, number.get()))
        .allSatisfy(i -> assertThat(text).contains("# above " + i + ".", "# beside " + i + "."));
  }

  @Property(seed = "4", tries = 3000)
  void damagedTextGivesAModelOrAnErrorWithItsPlace(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder(LksDocument.of(FILE, awkward(seed)).text());
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(12)),
          pick(
              List.of(
                  "",
                  "\n",
                  ",",
                  ":",
                  "\"",
                  "->",
                  " 99999999999 ",
                  "&&",
                  "\\u",
                  "\r",
                  " " + pick(AWKWARD, random) + " "),
              random));
    }
    try {
      Model model = LksDocument.parse(FILE, text.toString()).model();
      assertThat(reread(LksDocument.of(FILE, model).text())).isEqualTo(model);
    } catch (InputException e) {
      assertThat(e.location())
          .as("%s in%n%s", e.getMessage(), text)
          .hasValueSatisfying(place -> assertThat(place.line()).isPositive());
    }
  }
}
