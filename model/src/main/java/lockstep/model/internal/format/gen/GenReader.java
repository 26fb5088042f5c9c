package lockstep.model.internal.format.gen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.gen.Item.Section;
import lockstep.model.internal.format.gen.Item.Word;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/** Reads a libFAUDES generator, or a vector of them, in the token form or the XML form. */
public final class GenReader {
  private static final int MAX_CONSECUTIVE = 2_000_000;
  private static final Set<String> GENERATORS = Set.of("Generator", "System");

  private final Map<String, Boolean> controllable = new LinkedHashMap<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private long consecutive;

  private record Transition(int from, String event, int to) {}

  private GenReader() {}

  public static Reading read(Source source) {
    Section root = GenParser.parse(source);
    var reader = new GenReader();
    Map<String, Automaton> automata = new LinkedHashMap<>();
    for (Item item : root.tag().endsWith("Vector") ? root.items() : List.<Item>of(root)) {
      if (!(item instanceof Section section && GENERATORS.contains(section.tag()))) {
        throw item.error("expected <Generator>");
      }
      Automaton automaton = reader.new Generator().read(section, source.baseName());
      String name = automaton.name();
      if (automata.containsKey(name)) {
        name = Names.fresh(name + "_" + (automata.size() + 1), automata::containsKey);
      }
      automata.put(name, automaton.withName(name));
    }
    List<Event> events =
        reader.controllable.entrySet().stream()
            .map(each -> new Event(each.getKey(), each.getValue(), ""))
            .toList();
    return new Reading(
        Model.of(events, List.copyOf(automata.values())), List.copyOf(reader.warnings.values()));
  }

  private void ignoreFlag(String flag, Item where) {
    warnings.putIfAbsent(
        flag,
        where.place()
            + ": the flag "
            + flag
            + " is not kept; only controllability has a meaning here");
  }

  /** The numbers of a {@code Consecutive} section. */
  private IntStream numbers(Section range) {
    List<Item> ends =
        range.items().isEmpty() ? List.of(range.word("from"), range.word("to")) : range.items();
    if (ends.size() != 2
        || !(ends.get(0) instanceof Word from && ends.get(1) instanceof Word to)
        || from.index() > to.index()) {
      throw range.error("<Consecutive> needs a first and a last number");
    }
    consecutive += to.index() - from.index() + 1;
    if (consecutive > MAX_CONSECUTIVE) {
      throw new LimitException(
          range.place()
              + ": <Consecutive> lists more than the limit of "
              + Wording.count(MAX_CONSECUTIVE, "state"));
    }
    return IntStream.rangeClosed(from.index(), to.index());
  }

  /** The reading of one {@code Generator} section. */
  private final class Generator {
    private final Set<String> alphabet = new LinkedHashSet<>();
    private final GenStates states = new GenStates();
    private final List<Transition> transitions = new ArrayList<>();
    private boolean implicitEvents;
    private boolean implicitStates;

    Automaton read(Section generator, String fileName) {
      String name = generator.attributes().getOrDefault("name", "");
      for (int i = 0; i < generator.items().size(); i++) {
        Item item = generator.items().get(i);
        if (item instanceof Section section) {
          readSection(section, generator);
        } else if (i == 0 && item instanceof Word word) {
          name = word.text();
        } else {
          throw item.unsupportedIn(generator);
        }
      }
      return automaton(name.isBlank() || name.equalsIgnoreCase("Generator") ? fileName : name);
    }

    private void readSection(Section section, Section generator) {
      switch (section.tag()) {
        case "Alphabet", "A" -> readAlphabet(section);
        case "States", "S", "StateSet" ->
            section.items().forEach(item -> declareState(item, section));
        case "TransRel", "T", "TransitionRelation" -> readTransitions(section);
        case "InitStates", "I" -> listedStates(section).forEach(states::makeInitial);
        case "MarkedStates", "M" -> listedStates(section).forEach(states::mark);
        default -> throw section.unsupportedIn(generator);
      }
    }

    private void readAlphabet(Section section) {
      String last = null;
      for (Item item : section.items()) {
        if (item instanceof Word word && (word.isOption() || isBits(word))) {
          if (last == null) {
            throw word.error("the flags " + word.text() + " follow no event");
          }
          readFlags(last, word);
        } else if (item instanceof Word word) {
          last = declareEvent(word);
        } else if (item instanceof Section event && event.tag().equals("Event")) {
          last = declareEvent(event.word("name"));
          for (Item flag : event.items()) {
            readFlag(last, flag, event);
          }
        } else {
          throw item.unsupportedIn(section);
        }
      }
    }

    private boolean isBits(Word word) {
      return !word.quoted() && word.text().matches("0x\\p{XDigit}{1,8}");
    }

    /** A capital C, or the lowest bit, makes an event controllable. */
    private void readFlags(String event, Word flags) {
      boolean isControllable =
          flags.isOption() ? flags.text().contains("C") : Long.decode(flags.text()) % 2 == 1;
      controllable.merge(event, isControllable, Boolean::logicalOr);
      if (!flags.text().matches("\\+[CcOfA]+\\+")) {
        ignoreFlag(flags.text(), flags);
      }
    }

    private void readFlag(String event, Item item, Section parent) {
      if (!(item instanceof Section flag)
          || !Set.of("Controllable", "Observable", "Forcible", "HighLevel").contains(flag.tag())) {
        throw item.unsupportedIn(parent);
      }
      if (flag.tag().equals("Controllable")) {
        controllable.merge(event, isSet(flag), Boolean::logicalOr);
      } else {
        ignoreFlag("<" + flag.tag() + ">", flag);
      }
    }

    private boolean isSet(Section flag) {
      return !Set.of("false", "0").contains(flag.attributes().getOrDefault("value", "true"));
    }

    private String declareEvent(Word word) {
      if (word.text().isEmpty()) {
        throw word.error("this event has no name");
      }
      alphabet.add(word.text());
      controllable.putIfAbsent(word.text(), false);
      return word.text();
    }

    private void declareState(Item item, Section parent) {
      if (item instanceof Word word && word.isOption()) {
        ignoreFlag(word.text(), word);
      } else if (item instanceof Word word) {
        states.declare(word);
      } else if (item instanceof Section range && range.tag().equals("Consecutive")) {
        numbers(range).forEach(index -> states.declare(index, "", range));
      } else if (item instanceof Section state && state.tag().equals("State")) {
        declareXmlState(state);
      } else {
        throw item.unsupportedIn(parent);
      }
    }

    private void declareXmlState(Section state) {
      int index;
      if (state.attributes().containsKey("id")) {
        index = state.word("id").index();
        states.declare(index, state.attributes().getOrDefault("name", ""), state);
      } else {
        index = states.find(new Word(state.word("name").text(), true, state.place()), true);
      }
      for (Item item : state.items()) {
        if (!(item instanceof Section flag) || !Set.of("Initial", "Marked").contains(flag.tag())) {
          throw item.unsupportedIn(state);
        }
        if (isSet(flag) && flag.tag().equals("Initial")) {
          states.makeInitial(index);
        } else if (isSet(flag)) {
          states.mark(index);
        }
      }
    }

    /** In the short form, the transitions declare the states and events that they use. */
    private void readTransitions(Section section) {
      implicitEvents |= alphabet.isEmpty();
      implicitStates |= states.isEmpty();
      List<Word> triple = new ArrayList<>();
      for (Item item : section.items()) {
        if (item instanceof Word word && word.isOption() && triple.isEmpty()) {
          ignoreFlag(word.text(), word);
        } else if (item instanceof Word word) {
          triple.add(word);
        } else if (item instanceof Section tag
            && tag.tag().equals("Transition")
            && triple.isEmpty()) {
          if (!tag.items().isEmpty()) {
            throw tag.items().get(0).unsupportedIn(tag);
          }
          triple.addAll(List.of(tag.word("x1"), tag.word("event"), tag.word("x2")));
        } else {
          throw item.unsupportedIn(section);
        }
        if (triple.size() == 3) {
          addTransition(triple.get(0), triple.get(1), triple.get(2));
          triple.clear();
        }
      }
      if (!triple.isEmpty()) {
        throw triple.get(0).error("a transition needs a state, an event and a state");
      }
    }

    private void addTransition(Word from, Word event, Word to) {
      if (!implicitEvents && !alphabet.contains(event.text())) {
        throw event.error(
            "the event '"
                + event.text()
                + "' is not in the alphabet"
                + Wording.didYouMean(event.text(), alphabet));
      }
      transitions.add(
          new Transition(
              states.find(from, implicitStates),
              declareEvent(event),
              states.find(to, implicitStates)));
    }

    private List<Integer> listedStates(Section section) {
      List<Integer> listed = new ArrayList<>();
      for (Item item : section.items()) {
        if (item instanceof Word word) {
          listed.add(states.find(word, false));
        } else if (item instanceof Section range && range.tag().equals("Consecutive")) {
          numbers(range)
              .forEach(
                  index ->
                      listed.add(
                          states.find(
                              new Word(Integer.toString(index), false, range.place()), false)));
        } else {
          throw item.unsupportedIn(section);
        }
      }
      return listed;
    }

    /** Transitions between the same two states share an edge. */
    private Automaton automaton(String name) {
      Map<Integer, State> byIndex = states.byIndex();
      Map<List<String>, Set<String>> labels = new LinkedHashMap<>();
      Set<String> blocked = new LinkedHashSet<>(alphabet);
      for (Transition transition : transitions) {
        List<String> ends =
            Stream.of(transition.from(), transition.to())
                .map(index -> Objects.requireNonNull(byIndex.get(index)).name())
                .toList();
        labels.computeIfAbsent(ends, unused -> new LinkedHashSet<>()).add(transition.event());
        blocked.remove(transition.event());
      }
      List<Edge> edges = new ArrayList<>();
      labels.forEach(
          (ends, events) -> edges.add(Edge.of(ends.get(0), ends.get(1), List.copyOf(events))));
      return Automaton.of(name, Automaton.Kind.GENERATOR, List.copyOf(byIndex.values()), edges)
          .withExtraLabels(List.copyOf(blocked));
    }
  }
}
