package lockstep.model.internal.format.gen;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Loss;
import lockstep.model.internal.format.Markup;
import lockstep.model.internal.format.Renaming;
import lockstep.model.internal.support.Wording;

/** Writes one automaton as a libFAUDES generator, and any other number as a vector of them. */
public final class GenWriter {
  private static final Pattern NOT_IN_SYMBOL = Pattern.compile("[^!-~]|[\"#]");

  private final StringBuilder out = new StringBuilder();
  private final List<String> losses;
  private final Model model;
  private final Labels labels;
  private final Renaming events;

  private GenWriter(Model model) {
    this.model = model;
    labels = model.labels();
    events = new Renaming(model.events().stream().map(Event::name).toList(), GenWriter::symbol);
    losses = Loss.allBut(model, Loss.CONTROLLABILITY);
    events.report("event", losses);
  }

  public static Export write(Model model) {
    return new GenWriter(model).export();
  }

  private Export export() {
    List<Automaton> automata = model.enabledAutomata();
    Loss.requireNotHybrid(automata, "gen");
    long restricting =
        automata.stream().filter(each -> each.kind() != Automaton.Kind.GENERATOR).count();
    if (restricting > 0) {
      losses.add(
          "the kind of "
              + Wording.count(restricting, "specification")
              + " (libFAUDES has only generators)");
    }
    Set<String> controllable =
        model.events().stream()
            .filter(Event::controllable)
            .map(Event::name)
            .collect(Collectors.toSet());
    out.append(automata.size() == 1 ? "" : "<GeneratorVector>\n\n");
    automata.forEach(automaton -> generator(automaton, controllable));
    out.append(automata.size() == 1 ? "" : "</GeneratorVector>\n");
    return new Export(out.toString(), losses);
  }

  private void generator(Automaton automaton, Set<String> controllable) {
    List<State> all = automaton.states();
    var states = new Renaming(all.stream().map(State::name).toList(), GenWriter::symbol);
    states.report("state", losses);
    out.append("<Generator>\n")
        .append(quoted(automaton.name().replaceAll("\\p{Cntrl}", " ")))
        .append("\n\n");
    section(
        "Alphabet",
        labels.alphabet(automaton).stream()
            .map(event -> quoted(events.of(event)) + (controllable.contains(event) ? " +C+" : "")));
    section("States", all.stream().map(state -> quoted(states.of(state.name()))));
    section(
        "TransRel",
        automaton.edges().stream()
            .flatMap(
                edge ->
                    labels.events(edge.labels()).stream()
                        .map(
                            event ->
                                quoted(states.of(edge.from()))
                                    + " "
                                    + quoted(events.of(event))
                                    + " "
                                    + quoted(states.of(edge.to()))))
            .distinct());
    section(
        "InitStates",
        all.stream().filter(State::initial).map(state -> quoted(states.of(state.name()))));
    section(
        "MarkedStates",
        all.stream().filter(State::marked).map(state -> quoted(states.of(state.name()))));
    out.append("</Generator>\n");
  }

  private void section(String tag, Stream<String> lines) {
    out.append('<').append(tag).append(">\n");
    lines.forEach(line -> out.append(line).append('\n'));
    out.append("</").append(tag).append(">\n\n");
  }

  /** A symbol of libFAUDES is printable ASCII without a space, a quote or a hash. */
  private static String symbol(String name) {
    return NOT_IN_SYMBOL.matcher(name).replaceAll("_");
  }

  private static String quoted(String text) {
    return '"' + Markup.escape(text) + '"';
  }
}
