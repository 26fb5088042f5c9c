package lockstep.app.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.paint.Colours;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.Violation;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A violation with its explanation and the diagrams of the automata that refuse, as one HTML or
 * Markdown file that refers to no other.
 *
 * @param context lines around the violation by their number; may be empty
 */
public record ViolationReport(
    Model model,
    String modelName,
    String traceName,
    Violation violation,
    SortedMap<Long, String> context) {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      body { font: 15px/1.55 Inter, 'Segoe UI', Helvetica, Arial, sans-serif; color: #1f2328;
        background: #fff; max-width: 62rem; margin: 2.5rem auto; padding: 0 1.5rem; }
      h1 { font-size: 1.45rem; line-height: 1.3; color: #cf222e; overflow-wrap: anywhere; }
      h2 { font-size: 1.15rem; margin-top: 2.2rem; padding-bottom: .3rem; border-bottom: 1px solid #d0d7de; }
      pre { font-size: 12.5px; background: #f6f8fa; padding: .8rem 1rem; border-radius: 8px; overflow-x: auto; }
      ul { padding-left: 1.2rem; }
      img { display: block; max-width: 100%%; margin: 1rem auto; }
      </style>
      </head>
      <body>
      %s</body>
      </html>
      """;

  private static boolean isHtml(Path file) {
    return switch (Source.of(file).extension()) {
      case "html", "htm" -> true;
      case "md", "markdown" -> false;
      default ->
          throw new InputException(
              Location.of(file.toString()), "a report's name ends in .html or .md");
    };
  }

  /** Writes the format that the extension names; any other is an {@link InputException}. */
  public void write(Path file) {
    AtomicFiles.write(file, isHtml(file) ? html() : markdown());
  }

  String html() {
    String body =
        HtmlRenderer.builder()
            .escapeHtml(true)
            .build()
            .render(Parser.builder().build().parse(markdown()));
    return PAGE.formatted(body.substring("<h1>".length(), body.indexOf("</h1>")), body);
  }

  String markdown() {
    var text = new Markdown();
    text.heading(1, Explanation.headline(violation));
    text.paragraph(Explanation.likelyCause(violation));
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Model", modelName);
    facts.put("Trace", traceName);
    facts.put("Place", Explanation.place(violation));
    model
        .event(violation.event())
        .ifPresent(
            event ->
                facts.put(
                    "Event",
                    event.name()
                        + (event.description().isEmpty() ? "" : " (" + event.description() + ")")));
    text.facts(facts);
    text.heading(2, "The trace");
    SortedMap<Long, String> lines = new TreeMap<>(context);
    lines.putIfAbsent(violation.line(), violation.text());
    String form = "%s %" + String.valueOf(lines.lastKey()).length() + "d  %s";
    text.code(
        lines.entrySet().stream()
            .map(
                line ->
                    String.format(
                        Locale.ROOT,
                        form,
                        line.getKey() == violation.line() ? ">" : " ",
                        line.getKey(),
                        line.getValue()))
            .toList());
    violation.blockedBy().forEach(refusal -> describe(refusal, text));
    return text.toString();
  }

  private void describe(Violation.Refusal refusal, Markdown text) {
    Automaton automaton = model.automaton(refusal.automaton()).orElseThrow();
    text.heading(2, automaton.name());
    if (!automaton.note().isBlank()) {
      text.paragraph(automaton.note());
    }
    if (Diagram.canDraw(automaton)) {
      String event = model.event(violation.event()).map(Event::name).orElse("timeout");
      Highlights highlights = Highlights.NONE;
      for (String state : refusal.states()) {
        highlights = highlights.refusing(state, event);
      }
      text.image(
          automaton.name() + " refuses " + event + " in " + refusal.state(),
          Diagram.unfolded(model, automaton).picture(Colours.LIGHT, highlights).svg());
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("State", Explanation.stance(refusal));
    facts.put(
        "It would accept",
        refusal.accepts().isEmpty() ? "nothing" : String.join(", ", refusal.accepts()));
    if (!refusal.recent().isEmpty()) {
      facts.put(
          "Its last events",
          refusal.recent().stream()
              .map(past -> past.event() + " (line " + past.line() + ")")
              .collect(Collectors.joining(", ")));
    }
    text.facts(facts);
  }
}
