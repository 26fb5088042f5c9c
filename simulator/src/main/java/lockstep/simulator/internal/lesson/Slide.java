package lockstep.simulator.internal.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a lesson.
 *
 * @param text Markdown, without the heading and the commands
 * @param beats what the board shows, one after the other; at least one
 * @param activity what the student is asked to do
 */
public record Slide(String title, String text, List<Beat> beats, @Nullable Activity activity) {
  public Slide {
    beats = List.copyOf(beats);
  }
}
