package lockstep.app.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds Markdown in which whatever text is given stays text. */
final class Markdown {
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\`*\\[\\]<>&#|~!$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=]|(?<=^\\d{1,9})[.)]");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final StringBuilder body = new StringBuilder();
  private final List<String> images = new ArrayList<>();

  void heading(int level, String text) {
    block("#".repeat(level) + " " + escaped(text));
  }

  void paragraph(String text) {
    block(escaped(text));
  }

  /** A list of facts, each led by its name. */
  void facts(Map<String, String> facts) {
    block(
        facts.entrySet().stream()
            .map(fact -> "- **" + escaped(fact.getKey()) + ":** " + escaped(fact.getValue()))
            .collect(Collectors.joining("\n")));
  }

  void code(List<String> lines) {
    String text = lines.stream().map(Markdown::printable).collect(Collectors.joining("\n"));
    String fence =
        "`"
            .repeat(
                BACKTICKS
                    .matcher(text)
                    .results()
                    .mapToInt(run -> run.group().length() + 1)
                    .reduce(3, Math::max));
    block(fence + "\n" + text + "\n" + fence);
  }

  /** The picture's data goes to the end, so that the text stays readable in a mail. */
  void image(String description, String svg) {
    images.add(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
    block("![" + escaped(description) + "][figure" + images.size() + "]");
  }

  @Override
  public String toString() {
    var text = new StringBuilder(body);
    for (int i = 0; i < images.size(); i++) {
      text.append("[figure")
          .append(i + 1)
          .append("]: data:image/svg+xml;base64,")
          .append(images.get(i))
          .append('\n');
    }
    return text.toString();
  }

  private void block(String markdown) {
    body.append(markdown).append("\n\n");
  }

  private static String escaped(String text) {
    return SPECIAL.matcher(printable(text).strip()).replaceAll("\\\\$0");
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cntrl}&&[^\\t]]", " ");
  }
}
