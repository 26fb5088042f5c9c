package lockstep.app.diagram;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lockstep.model.internal.automata.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * What a diagram shows besides the automaton. Start from {@link #NONE}; each method gives a copy.
 * States go by name and edges by their index in {@link Automaton#edges()}; unknown ones are
 * ignored.
 */
public final class Highlights {
  public static final Highlights NONE = new Highlights();

  /** How grave a finding is. */
  public enum Flag {
    WARNING,
    ERROR
  }

  private Set<String> current = Set.of();
  private Set<String> uncertain = Set.of();
  private Map<String, String> refusals = Map.of();
  private Set<Part> previewed = Set.of();
  private int takenEdge = -1;
  private double takenFraction;
  private @Nullable Map<Integer, Long> heat;
  private Map<Part, Flag> findings = Map.of();
  private Set<Part> selected = Set.of();
  private @Nullable Part hovered;

  private Highlights() {}

  /** The states that it is in: filled with the accent colour. */
  public Highlights current(Collection<String> states) {
    return with(copy -> copy.current = Set.copyOf(states));
  }

  /** The states that it may be in: dashed, with a question mark. */
  public Highlights uncertain(Collection<String> states) {
    return with(copy -> copy.uncertain = Set.copyOf(states));
  }

  /** Adds a state that refuses an event: red, with the event on a crossed tag beside it. */
  public Highlights refusing(String state, String event) {
    Map<String, String> more = new LinkedHashMap<>(refusals);
    more.put(state, event);
    return with(copy -> copy.refusals = more);
  }

  /** The states and edges that a step would reach and take: green and dashed. */
  public Highlights previewed(Collection<? extends Part> parts) {
    return with(copy -> copy.previewed = Set.copyOf(parts));
  }

  /** The edge just taken; while the fraction is below 1 a dot travels along it. */
  public Highlights taken(int edge, double fraction) {
    return with(
        copy -> {
          copy.takenEdge = edge;
          copy.takenFraction = fraction;
        });
  }

  /** How often each edge was taken: thicker and warmer for more, and dashed for never. */
  public Highlights heat(Map<Integer, Long> counts) {
    return with(copy -> copy.heat = Map.copyOf(counts));
  }

  public Highlights findings(Map<Part, Flag> flags) {
    return with(copy -> copy.findings = Map.copyOf(flags));
  }

  public Highlights selected(Collection<? extends Part> parts) {
    return with(copy -> copy.selected = Set.copyOf(parts));
  }

  /** What the pointer is on; a folded label opens. */
  public Highlights hovered(@Nullable Part part) {
    return with(copy -> copy.hovered = part);
  }

  private Highlights with(Consumer<Highlights> change) {
    var copy = new Highlights();
    copy.current = current;
    copy.uncertain = uncertain;
    copy.refusals = refusals;
    copy.previewed = previewed;
    copy.takenEdge = takenEdge;
    copy.takenFraction = takenFraction;
    copy.heat = heat;
    copy.findings = findings;
    copy.selected = selected;
    copy.hovered = hovered;
    change.accept(copy);
    return copy;
  }

  public boolean isCurrent(String state) {
    return current.contains(state);
  }

  public boolean isUncertain(String state) {
    return uncertain.contains(state);
  }

  /** The refused event, by state. */
  Map<String, String> refusals() {
    return Collections.unmodifiableMap(refusals);
  }

  public boolean isPreviewed(Part part) {
    return previewed.contains(part);
  }

  Optional<Flag> finding(Part part) {
    return Optional.ofNullable(findings.get(part));
  }

  int takenEdge() {
    return takenEdge;
  }

  double takenFraction() {
    return takenFraction;
  }

  @Nullable Map<Integer, Long> heat() {
    return heat;
  }

  boolean isSelected(Part part) {
    return selected.contains(part);
  }

  boolean isHovered(Part part) {
    return hovered != null && hovered.whole().equals(part);
  }

  @Nullable Part hovered() {
    return hovered;
  }
}
