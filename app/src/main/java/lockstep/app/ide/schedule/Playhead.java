package lockstep.app.ide.schedule;

import java.util.Optional;
import java.util.function.ToIntFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import lockstep.app.ide.board.Pace;
import lockstep.app.ide.workspace.Workspace;
import lockstep.app.schedule.GanttChart;
import lockstep.simulator.internal.schedule.run.Happening;
import lockstep.simulator.internal.schedule.run.Schedule;

/** Where the user is in the witness. */
final class Playhead {
  /** A step of a schedule. */
  record Place(Schedule schedule, GanttChart chart, int step) {
    /** The last step of the job that the witness is about. */
    static Place climaxOf(Schedule schedule) {
      int step = schedule.happenings().size() - 1;
      while (!schedule.happenings().get(step).job().equals(schedule.worst())) {
        step--;
      }
      return new Place(schedule, new GanttChart(schedule), step);
    }

    Happening happening() {
      return schedule.happenings().get(step);
    }

    int last() {
      return schedule.happenings().size() - 1;
    }
  }

  private final ObjectProperty<Optional<Place>> place =
      new SimpleObjectProperty<>(Optional.empty());
  private final Pace pace;

  Playhead(Workspace workspace, LiveAnalysis analysis) {
    pace = new Pace(workspace, this::playOn);
    analysis
        .scheduleProperty()
        .subscribe(
            schedule -> {
              pace.stop();
              place.set(schedule.map(Place::climaxOf));
            });
    pace.playingProperty()
        .subscribe(
            playing -> {
              if (playing && place.get().filter(Playhead::hasShownAll).isPresent()) {
                moveTo(now -> now.schedule.focus());
              }
            });
  }

  ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
    return place;
  }

  Pace pace() {
    return pace;
  }

  void step(int by) {
    goTo(now -> now.step + by);
  }

  /** To where the trouble starts, and from there to time 0. */
  void rewind() {
    goTo(now -> now.step > now.schedule.focus() ? now.schedule.focus() : 0);
  }

  void toEnd() {
    goTo(Place::last);
  }

  /** To the last step that is not later. */
  void toTime(long time) {
    goTo(
        now ->
            (int) now.schedule.happenings().stream().filter(each -> each.time() <= time).count()
                - 1);
  }

  private void goTo(ToIntFunction<Place> target) {
    pace.stop();
    moveTo(target);
  }

  private void playOn() {
    moveTo(now -> now.step + 1);
    if (isAtEnd()) {
      pace.stop();
    }
  }

  private static boolean hasShownAll(Place now) {
    return now.step == now.last() || now.happening().time() == now.schedule.end();
  }

  private boolean isAtEnd() {
    return place.get().map(now -> now.step == now.last()).orElse(true);
  }

  private void moveTo(ToIntFunction<Place> target) {
    place.set(
        place
            .get()
            .map(
                now ->
                    new Place(
                        now.schedule,
                        now.chart,
                        Math.max(0, Math.min(now.last(), target.applyAsInt(now))))));
  }
}
