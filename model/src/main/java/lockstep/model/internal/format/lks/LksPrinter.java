package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import org.jspecify.annotations.Nullable;

/** Writes a model as a new file would have it: logic first, layout last, no comments. */
final class LksPrinter {
  private final Model model;
  private final Model base;
  private final Lines out = new Lines();

  private LksPrinter(Model model, Model base) {
    this.model = model;
    this.base = base;
  }

  /**
   * The text, less what it can take from {@code imported}.
   *
   * @param eventLines the line on which each event stood before, so that they stay together
   */
  static String print(Model model, @Nullable Import imported, Map<String, Integer> eventLines) {
    var printer = new LksPrinter(model, imported == null ? Model.EMPTY : imported.model());
    printer.printHeader(imported);
    printer.printEvents(eventLines);
    printer.printGroups();
    printer.printAutomata();
    return printer.out.toString();
  }

  private void printHeader(@Nullable Import imported) {
    out.open("lockstep " + Syntax.VERSION);
    if (!model.note().equals(base.note())) {
      List<String> pieces = model.note().isEmpty() ? List.of("\"\"") : Lines.prose(model.note());
      section(pieces.stream().map(piece -> "about " + piece).toList());
    }
    if (imported != null) {
      Set<String> kept = model.automata().stream().map(Automaton::name).collect(Collectors.toSet());
      List<String> without =
          base.automata().stream()
              .map(Automaton::name)
              .filter(name -> !kept.contains(name))
              .toList();
      out.open(
          Lines.list(
              "import " + Syntax.quoted(imported.path()) + (without.isEmpty() ? "" : " without"),
              without));
    }
  }

  private void printEvents(Map<String, Integer> eventLines) {
    Set<Event> inherited = Set.copyOf(base.events());
    List<List<Event>> lines = new ArrayList<>();
    for (Event event : model.events()) {
      if (inherited.contains(event)) {
        continue;
      }
      if (lines.isEmpty() || !joins(event, lines.get(lines.size() - 1), eventLines)) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(event);
    }
    section(lines.stream().map(LksPrinter::eventLine).toList());
  }

  private static boolean joins(Event event, List<Event> line, Map<String, Integer> eventLines) {
    Event first = line.get(0);
    if (first.controllable() != event.controllable()
        || !first.description().equals(event.description())) {
      return false;
    }
    Integer before = eventLines.get(event.name());
    Integer firstBefore = eventLines.get(first.name());
    if (before != null && firstBefore != null) {
      return before.equals(firstBefore);
    }
    return event.description().isEmpty()
        && eventLine(line).length() + event.name().length() + 4 <= Lines.WIDTH;
  }

  private static String eventLine(List<Event> events) {
    Event first = events.get(0);
    return Lines.list("event", events.stream().map(Event::name).toList())
        + (first.controllable() ? "" : " uncontrollable")
        + (first.description().isEmpty() ? "" : " " + Syntax.quoted(first.description()));
  }

  private void printGroups() {
    Set<Group> inherited = Set.copyOf(base.groups());
    section(
        model.groups().stream()
            .filter(group -> !inherited.contains(group))
            .map(
                group ->
                    Lines.list(
                        "group "
                            + Syntax.name(group.name())
                            + (group.members().isEmpty() ? "" : " ="),
                        group.members()))
            .toList());
  }

  private void printAutomata() {
    Map<String, Automaton> inherited =
        base.automata().stream().collect(Collectors.toMap(Automaton::name, each -> each));
    List<Automaton> laidOut = new ArrayList<>();
    for (Automaton automaton : model.automata()) {
      Automaton logic = automaton.withoutLayout();
      Automaton given = inherited.get(automaton.name());
      if (given == null || !given.withoutLayout().equals(logic)) {
        AutomatonSyntax.write(automaton, out);
        given = logic;
      }
      if (!given.equals(automaton)) {
        laidOut.add(automaton);
      }
    }
    Binding binding = model.binding();
    if (binding != null && !binding.equals(base.binding())) {
      BindingSyntax.write(binding, out);
    }
    laidOut.forEach(automaton -> LayoutSyntax.write(automaton, out));
  }

  private void section(List<String> statements) {
    statements.stream().limit(1).forEach(out::open);
    statements.stream().skip(1).forEach(out::top);
  }
}
