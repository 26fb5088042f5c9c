package lockstep.simulator.internal.schedule.tasks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An environment automaton with one clock, which says when a task's activations arrive. It starts
 * in place 0 with the clock at 0, can always go on, and needs time for every cycle.
 *
 * @param spacing known for the built-in patterns only
 */
public record Arrivals(List<Place> places, @Nullable Spacing spacing) {
  /** Later than any time. Sums of a few do not overflow. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  /** Of a task that only another's completion releases. */
  public static final Arrivals NONE = new Arrivals(List.of(new Place(List.of(), true)), null);

  /** A state, and whether the automaton may stay in it for ever. */
  public record Place(List<Move> moves, boolean mayRest) {}

  /** An edge, which can be taken while the clock is from {@code earliest} to {@code latest}. */
  public record Move(int to, long earliest, long latest, boolean resets, boolean arrives) {}

  public static Arrivals periodic(long offset, long period) {
    return new Arrivals(
        List.of(only(1, offset, offset), only(1, period, period)), new Spacing(1, period, period));
  }

  /** Bursts that start a cycle apart or more. A sporadic task has bursts of one. */
  public static Arrivals bursts(long offset, Spacing spacing) {
    List<Place> places = new ArrayList<>(List.of(only(1, offset, NEVER)));
    for (int done = 1; done < spacing.count(); done++) {
      places.add(only(done + 1, spacing.gap(), spacing.gap()));
    }
    places.add(only(1, spacing.cycle() - spacing.span(spacing.count() - 1), NEVER));
    return new Arrivals(places, spacing);
  }

  private static Place only(int to, long earliest, long latest) {
    return new Place(List.of(new Move(to, earliest, latest, true, true)), false);
  }

  /** Whether it leaves no choice, so that all its times are known in advance. */
  public boolean isRigid() {
    return places.stream()
        .allMatch(
            place ->
                !place.mayRest
                    && place.moves.size() == 1
                    && place.moves.get(0).earliest == place.moves.get(0).latest);
  }
}
