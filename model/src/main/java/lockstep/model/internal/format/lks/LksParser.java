package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Turns an outline into a model. Blocks may come in any order, so it reads them kind by kind. */
final class LksParser {
  private static final int MAX_IMPORT_DEPTH = 16;

  private final Source source;
  private final String file;
  private final Outline outline;
  private final int depth;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Import imported;

  LksParser(Source source, Outline outline, int depth) {
    this.source = source;
    this.file = source.name();
    this.outline = outline;
    this.depth = depth;
  }

  List<String> warnings() {
    return warnings;
  }

  @Nullable Import imported() {
    return imported;
  }

  /** Reads the file. What it declares replaces, in place, what it imports under the same name. */
  Model model() {
    readVersion();
    Model base = single("import").map(this::readImport).orElse(Model.EMPTY);
    Map<String, Event> events = byName(base.events(), Event::name);
    Map<String, Group> groups = byName(base.groups(), Group::name);
    Map<String, Automaton> automata = byName(base.automata(), Automaton::name);

    var labels =
        new Scope(
            "event", Stream.concat(events.keySet().stream(), groups.keySet().stream()).toList());
    for (Outline.Block block : blocks(Set.of("event", "events"))) {
      readEvents(bodiless(block), labels).forEach(event -> events.put(event.name(), event));
    }
    for (Outline.Block block : blocks(Set.of("group"))) {
      Cursor cursor = bodiless(block);
      Token name = cursor.name("the group's name");
      List<String> members = cursor.accept("=") ? labels.useAll(cursor) : List.of();
      cursor.end();
      groups.put(labels.declare(cursor, name), new Group(name.text(), members));
    }
    var automatonNames = new Scope("automaton", automata.keySet());
    for (Outline.Block block : blocks(Syntax.KINDS.keySet())) {
      Automaton automaton = AutomatonSyntax.read(file, block, automatonNames, labels);
      automata.put(automaton.name(), automaton);
    }
    readLayouts(automata);
    Binding binding =
        single("binding")
            .map(block -> BindingSyntax.read(file, block, new Scope("event", events.keySet())))
            .orElse(base.binding());
    String about = readAbout().orElse(base.note());
    try {
      return new Model(
          about,
          List.copyOf(events.values()),
          List.copyOf(groups.values()),
          List.copyOf(automata.values()),
          binding);
    } catch (InputException clash) {
      // The scopes have caught every fault that lies within this file.
      int line = single("import").map(block -> block.head().first().line()).orElse(1);
      throw new InputException(
          Location.of(file, line), "this file clashes with what it imports: " + clash.reason());
    }
  }

  private void readVersion() {
    if (outline.blocks().isEmpty()
        || !outline.blocks().get(0).head().keyword().equals("lockstep")) {
      int line = outline.blocks().isEmpty() ? 1 : outline.blocks().get(0).head().first().line();
      throw new InputException(
          new Location(file, line, 1),
          (outline.blocks().isEmpty() ? "there is no model here; " : "")
              + "a Lockstep model starts with the line 'lockstep "
              + Syntax.VERSION
              + "'");
    }
    Outline.Block block = outline.blocks().get(0);
    var cursor = new Cursor(file, block.head());
    cursor.take();
    int version = cursor.number();
    if (version != Syntax.VERSION) {
      throw cursor.error(
          block.head().tokens().get(1),
          "this is format version "
              + version
              + ", and this Lockstep reads only version "
              + Syntax.VERSION);
    }
    cursor.end();
    bodiless(single("lockstep").orElseThrow());
  }

  private Model readImport(Outline.Block block) {
    Cursor cursor = bodiless(block);
    Token path = cursor.name("a file's name");
    if (depth >= MAX_IMPORT_DEPTH) {
      throw cursor.error(
          path, "imports form a cycle, or nest more than " + MAX_IMPORT_DEPTH + " deep");
    }
    Source other = source.sibling(path.text());
    String text;
    try {
      text = other.text();
    } catch (InputException e) {
      throw cursor.error(path, "cannot import " + e.getMessage());
    }
    var parser = new LksParser(other, Outline.of(other.name(), text), depth + 1);
    Model model = parser.model();
    warnings.addAll(parser.warnings);
    imported = new Import(path.text(), model);
    var names = new Scope("automaton", model.automata().stream().map(Automaton::name).toList());
    Set<String> without = cursor.accept("without") ? Set.copyOf(names.useAll(cursor)) : Set.of();
    cursor.end();
    return model.withAutomata(
        model.automata().stream().filter(each -> !without.contains(each.name())).toList());
  }

  private static List<Event> readEvents(Cursor cursor, Scope labels) {
    List<Token> names = cursor.names("the event's name");
    boolean controllable = cursor.accept("controllable") || !cursor.accept("uncontrollable");
    String description = cursor.atString() ? cursor.string("the description") : "";
    cursor.end();
    return names.stream()
        .map(name -> new Event(labels.declare(cursor, name), controllable, description))
        .toList();
  }

  private Optional<String> readAbout() {
    List<String> pieces = new ArrayList<>();
    for (Outline.Block block : blocks(Set.of("about"))) {
      Cursor cursor = bodiless(block);
      pieces.add(cursor.string("the text"));
      cursor.end();
    }
    return pieces.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", pieces));
  }

  private void readLayouts(Map<String, Automaton> automata) {
    var laidOut = new Scope("layout", List.of());
    for (Outline.Block block : blocks(Set.of("layout"))) {
      var cursor = new Cursor(file, block.head());
      cursor.take();
      Token name = cursor.name("the automaton's name");
      cursor.end();
      Automaton automaton = automata.get(laidOut.declare(cursor, name));
      if (automaton != null) {
        automata.put(name.text(), LayoutSyntax.read(file, block, automaton, warnings));
      } else {
        // Still read, so that a mistyped block after it is an error and is not swallowed.
        var absent = Automaton.of(name.text(), Automaton.Kind.GENERATOR, List.of(), List.of());
        LayoutSyntax.read(file, block, absent, new ArrayList<>());
        warnings.add(
            cursor.location(name)
                + ": layout ignored: no automaton is named '"
                + name.text()
                + "'");
      }
    }
  }

  private List<Outline.Block> blocks(Set<String> keywords) {
    return outline.blocks().stream().filter(b -> keywords.contains(b.head().keyword())).toList();
  }

  private Optional<Outline.Block> single(String keyword) {
    List<Outline.Block> found = blocks(Set.of(keyword));
    if (found.size() > 1) {
      Statement second = found.get(1).head();
      throw new Cursor(file, second)
          .error(
              second.first(),
              "a file has one '"
                  + keyword
                  + "' at most; the first is on line "
                  + found.get(0).head().first().line());
    }
    return found.stream().findFirst();
  }

  /** A cursor just after the keyword of a statement that may have nothing under it. */
  private Cursor bodiless(Outline.Block block) {
    if (!block.body().isEmpty()) {
      Statement stray = block.body().get(0);
      throw strayStatement(
          new Cursor(file, stray),
          stray,
          "a line that starts with 'event', 'group', 'generator' or 'spec'");
    }
    var cursor = new Cursor(file, block.head());
    cursor.take();
    return cursor;
  }

  /** The error for a statement that its block cannot hold, which may be a mistyped new block. */
  static InputException strayStatement(Cursor cursor, Statement statement, String alsoExpected) {
    InputException plain = cursor.unexpected(alsoExpected);
    if (plain.reason().endsWith("?")
        || statement.isEdge()
        || Syntax.INNER.contains(statement.keyword())) {
      return plain;
    }
    return cursor.error(
        statement.first(),
        plain.reason() + Wording.didYouMean(statement.first().text(), Syntax.TOP_LEVEL));
  }

  private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
    Map<String, T> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(name.apply(item), item));
    return map;
  }
}
