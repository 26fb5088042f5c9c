package lockstep.simulator.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

/** A step as it is written: a heading, the text under it, and the commands in that text. */
record Chapter(String title, String text, List<Command> commands) {
  private static final String VERSION = "1";
  private static final Pattern HEADING = Pattern.compile(" {0,3}#{1,2}[ \\t](.*)");
  private static final Pattern FENCE = Pattern.compile("[ \\t]*+(`{3,}+|~{3,}+)([^`]*)");

  /** Cuts a lesson at its headings of level 1 and 2, and checks its version. */
  static List<Chapter> split(Source source) {
    List<String> lines = source.text().lines().toList();
    List<Chapter> chapters = new ArrayList<>();
    String title = null;
    var text = new StringBuilder();
    List<Command> commands = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Matcher heading = HEADING.matcher(lines.get(at));
      Matcher fence = FENCE.matcher(lines.get(at));
      if (heading.matches()) {
        // Whatever comes before the first heading belongs to the first step.
        if (title != null) {
          chapters.add(new Chapter(title, text.toString().strip(), commands));
          text = new StringBuilder();
          commands = new ArrayList<>();
        }
        title = heading.group(1).strip();
      } else if (fence.matches()) {
        int end = closingFence(source, lines, at, fence.group(1));
        if (fence.group(2).strip().equalsIgnoreCase("lockstep")) {
          for (int line = at + 1; line < end; line++) {
            Command.parse(Location.of(source.name(), line + 1), lines.get(line))
                .ifPresent(commands::add);
          }
          text.append('\n');
        } else {
          text.append(String.join("\n", lines.subList(at, end + 1))).append('\n');
        }
        at = end;
      } else {
        text.append(lines.get(at)).append('\n');
      }
    }
    chapters.add(
        new Chapter(title == null ? source.baseName() : title, text.toString().strip(), commands));
    takeVersion(source, chapters.get(0).commands());
    return chapters;
  }

  private static int closingFence(Source source, List<String> lines, int opening, String marks) {
    for (int at = opening + 1; at < lines.size(); at++) {
      Matcher fence = FENCE.matcher(lines.get(at));
      if (fence.matches() && fence.group(1).startsWith(marks) && fence.group(2).isBlank()) {
        return at;
      }
    }
    throw new InputException(
        Location.of(source.name(), opening + 1), "this block is never closed by " + marks);
  }

  private static void takeVersion(Source source, List<Command> first) {
    if (first.isEmpty() || !first.get(0).keyword().equals("lesson")) {
      throw new InputException(
          first.isEmpty() ? Location.of(source.name(), 1) : first.get(0).location(),
          "a lesson's first step needs a ```lockstep block that starts with 'lesson "
              + VERSION
              + "'");
    }
    Command command = first.remove(0);
    String version = command.argument(VERSION);
    if (!version.equals(VERSION)) {
      throw new InputException(
          command.location(),
          "this is lesson format " + version + ", and this Lockstep reads only format " + VERSION);
    }
  }
}
