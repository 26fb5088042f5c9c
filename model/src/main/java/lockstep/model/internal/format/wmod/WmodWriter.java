package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Determinism;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Loss;
import lockstep.model.internal.format.Markup;
import lockstep.model.internal.format.Renaming;

/** Writes a model as a Supremica module with its layout, in the form that Supremica saves. */
public final class WmodWriter {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final StringBuilder out = new StringBuilder();
  private final Labels labels;
  private final Renaming events;
  private final Renaming components;
  private final List<String> losses;

  private WmodWriter(Model model) {
    labels = model.labels();
    losses =
        Loss.allBut(
            model,
            Loss.ABOUT,
            Loss.FORBIDDEN,
            Loss.CONTROLLABILITY,
            Loss.LAYOUT,
            Loss.SWITCHED_OFF,
            Loss.UNUSED_EVENTS);
    events = new Renaming(model.events().stream().map(Event::name).toList(), WmodWriter::eventName);
    events.report("event", losses);
    components =
        new Renaming(model.automata().stream().map(Automaton::name).toList(), WmodWriter::legal);
    components.report("automaton", losses);
  }

  public static Export write(Model model, String moduleName) {
    Loss.requireNotHybrid(model.automata(), "wmod");
    var writer = new WmodWriter(model);
    writer.module(model, moduleName);
    return new Export(writer.out.toString(), writer.losses);
  }

  private void module(Model model, String name) {
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(
        "<Module xmlns=\"http://waters.sourceforge.net/xsd/module\" xmlns:B=\"http://waters.sourceforge.net/xsd/base\""
            + attribute("Name", name)
            + ">");
    if (!model.note().isEmpty()) {
      line("<B:Comment>" + Markup.escape(legal(model.note())) + "</B:Comment>");
    }
    line("<EventDeclList>");
    declare("PROPOSITION", Declarations.ACCEPTING);
    if (model.automata().stream()
        .flatMap(each -> each.states().stream())
        .anyMatch(State::forbidden)) {
      declare("PROPOSITION", Declarations.FORBIDDEN);
    }
    model
        .events()
        .forEach(
            event ->
                declare(
                    event.controllable() ? "CONTROLLABLE" : "UNCONTROLLABLE",
                    events.of(event.name())));
    line("</EventDeclList>");
    list("ComponentList", model.automata(), this::component);
    line("</Module>");
  }

  private void declare(String kind, String name) {
    line("<EventDecl" + attribute("Kind", kind) + attribute("Name", name) + "/>");
  }

  private void component(Automaton automaton) {
    var states =
        new Renaming(automaton.states().stream().map(State::name).toList(), WmodWriter::legal);
    states.report("state", losses);
    line(
        "<SimpleComponent"
            + attribute("Kind", kind(automaton))
            + attribute("Name", components.of(automaton.name()))
            + ">");
    line(
        Determinism.flaw(automaton.states(), automaton.edges(), labels::events).isEmpty()
            ? "<Graph>"
            : "<Graph Deterministic=\"false\">");
    List<String> blocked =
        new ArrayList<>(labels.blocked(automaton).stream().map(events::of).toList());
    if (automaton.states().stream().noneMatch(State::marked)) {
      // Supremica marks every state of an automaton that never mentions the proposition.
      blocked.add(Declarations.ACCEPTING);
    }
    list("LabelBlock", blocked, this::identifier);
    list("NodeList", automaton.states(), state -> node(state, states.of(state.name())));
    list(
        "EdgeList",
        automaton.edges().stream().filter(edge -> !labels.events(edge.labels()).isEmpty()).toList(),
        edge -> edge(edge, states));
    line("</Graph>");
    line("</SimpleComponent>");
  }

  /** A property is the one kind of component that Supremica leaves out of the composition. */
  private String kind(Automaton automaton) {
    if (!automaton.enabled()) {
      if (automaton.kind() != Automaton.Kind.SPECIFICATION) {
        losses.add(
            "the kind of '"
                + automaton.name()
                + "', which is switched off and so becomes a property");
      }
      return "PROPERTY";
    }
    return switch (automaton.kind()) {
      case GENERATOR -> "PLANT";
      case SPECIFICATION -> "SPEC";
      case SUPERVISOR -> "SUPERVISOR";
    };
  }

  private void node(State state, String name) {
    line(
        "<SimpleNode"
            + (state.initial() ? attribute("Initial", "true") : "")
            + attribute("Name", name)
            + ">");
    List<String> propositions = new ArrayList<>();
    if (state.marked()) {
      propositions.add(Declarations.ACCEPTING);
    }
    if (state.forbidden()) {
      propositions.add(Declarations.FORBIDDEN);
    }
    list("EventList", propositions, this::identifier);
    if (state.position() != null) {
      list("PointGeometry", List.of(state.position()), this::point);
      labelGeometry(Geometry.UNMOVED_LABEL);
    }
    line("</SimpleNode>");
  }

  private void edge(Edge edge, Renaming states) {
    List<String> names = labels.events(edge.labels()).stream().map(events::of).toList();
    line(
        "<Edge"
            + attribute("Source", states.of(edge.from()))
            + attribute("Target", states.of(edge.to()))
            + ">");
    line("<LabelBlock>");
    names.forEach(this::identifier);
    if (edge.route().label() != null) {
      labelGeometry(Geometry.labelCorner(edge.route().label(), names));
    }
    line("</LabelBlock>");
    list("SplineGeometry", edge.route().via(), this::point);
    line("</Edge>");
  }

  private void labelGeometry(Point offset) {
    line("<LabelGeometry Anchor=\"NW\">");
    point(offset);
    line("</LabelGeometry>");
  }

  /** Supremica leaves out a list that would be empty. */
  private <T> void list(String tag, List<T> items, Consumer<T> writeItem) {
    if (!items.isEmpty()) {
      line("<" + tag + ">");
      items.forEach(writeItem);
      line("</" + tag + ">");
    }
  }

  private void identifier(String name) {
    line("<SimpleIdentifier" + attribute("Name", name) + "/>");
  }

  private void point(Point point) {
    line("<Point X=\"" + point.x() + "\" Y=\"" + point.y() + "\"/>");
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  private static String attribute(String name, String value) {
    String escaped =
        Markup.escape(legal(value))
            .replace("\t", "&#9;")
            .replace("\n", "&#10;")
            .replace("\r", "&#13;");
    return " " + name + "=\"" + escaped + '"';
  }

  private static String eventName(String name) {
    return Declarations.isStandard(name) ? name.substring(1) : legal(name);
  }

  private static String legal(String text) {
    return NOT_IN_XML.matcher(text).replaceAll("_");
  }
}
