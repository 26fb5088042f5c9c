package lockstep.app.ide.replay;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.debug.Marks;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceLine;
import org.kordamp.ikonli.feather.Feather;

/** The side panel: why the event at a violation was refused, or what any other line did. */
final class WhyPanel {
  private final Workspace workspace;
  private final Replaying replaying;
  private final Navigator navigator;
  private final Runnable showSummary;
  private final VBox body = Controls.styled(new VBox(), "why");
  private final ScrollPane scroll = Controls.scrolling(body);

  /** The violation that was on show last, to go back to after following its links. */
  private long lastViolation;

  WhyPanel(Workspace workspace, Replaying replaying, Navigator navigator, Runnable showSummary) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.navigator = navigator;
    this.showSummary = showSummary;
    body.setId("why");
    replaying.onChange(
        change -> {
          if (change == Replaying.Change.OPENED || change == Replaying.Change.RESTARTED) {
            lastViolation = 0;
          }
          if (change != Replaying.Change.GREW) {
            refresh();
          }
        });
    navigator.placeProperty().subscribe(this::refresh);
    refresh();
  }

  /** The panel, above the buttons that act on a violation. */
  Parent view(Node... buttons) {
    var row = Controls.styled(new HBox(buttons), "why-buttons");
    VBox.setVgrow(scroll, Priority.ALWAYS);
    return new VBox(
        scroll,
        Controls.showWhen(
            row,
            navigator.placeProperty().map(place -> place.flatMap(Place::violation).isPresent())));
  }

  private void refresh() {
    body.getChildren().clear();
    scroll.setVvalue(0);
    Optional<Place> place = navigator.place();
    if (place.isEmpty() || replaying.lacksThread()) {
      add(
          Controls.paragraph(
              replaying.isRunning() && !replaying.lacksThread()
                  ? "Replaying…"
                  : "At a violation, this panel says which automata refuse the event, and why.",
              "muted"));
      return;
    }
    place
        .get()
        .violation()
        .ifPresentOrElse(violation -> explain(place.get(), violation), () -> describe(place.get()));
  }

  private void explain(Place place, Violation violation) {
    lastViolation = violation.line();
    Marks marks = place.session().violations();
    int index = marks.countBefore(violation.line());
    String total =
        replaying
            .result()
            .map(result -> String.format(Locale.ROOT, " of %,d", result.violationCount()))
            .orElse("");
    var top =
        new FlowPane(
            4,
            4,
            Controls.label(
                String.format(Locale.ROOT, "Violation %,d%s", index + 1, total), "chip", "danger"));
    if (violation.isTracingGap()) {
      top.getChildren().add(Controls.label("tracing gap", "chip", "warning"));
    }
    top.getChildren().add(sameCause(index < marks.size() ? marks.get(index).cause() : -1));
    add(top);
    add(Controls.paragraph(Explanation.headline(violation), "headline"));
    add(Prose.of(Explanation.likelyCause(violation), navigator));
    doubt(violation);
    violation
        .blockedBy()
        .forEach(refusal -> add(refusal(refusal, violation.blockedBy().size() == 1)));
    add(Controls.paragraph("At " + Explanation.place(violation), "muted", "fine"));
  }

  private Node sameCause(int cause) {
    var row = Controls.styled(new HBox(), "why-top");
    replaying
        .result()
        .filter(result -> cause >= 0 && cause < result.causes().size())
        .map(result -> result.causes().get(cause).count())
        .filter(count -> count > 1)
        .ifPresent(
            count ->
                row.getChildren()
                    .addAll(
                        Controls.label(
                            String.format(Locale.ROOT, "%,d alike", count), "muted", "fine"),
                        Controls.iconButton(
                            Feather.CHEVRON_UP,
                            "The previous with this cause",
                            () ->
                                navigator.toViolation(
                                    Navigator.Direction.BACK, mark -> mark.cause() == cause)),
                        Controls.iconButton(
                            Feather.CHEVRON_DOWN,
                            "The next with this cause",
                            () ->
                                navigator.toViolation(
                                    Navigator.Direction.FORWARD, mark -> mark.cause() == cause))));
    return row;
  }

  /** With several refusers the details start folded, so that all are seen at once. */
  private Node refusal(Violation.Refusal refusal, boolean unfolded) {
    var details = new VBox(3);

    details
        .getChildren()
        .add(
            Prose.of(
                "It would accept "
                    + (refusal.accepts().isEmpty() ? "nothing" : Wording.list(refusal.accepts()))
                    + ".",
                navigator,
                "fine"));
    if (!refusal.recent().isEmpty()) {
      details.getChildren().add(Controls.label("Its last events:", "fine"));
    }
    refusal
        .recent()
        .forEach(
            past ->
                details
                    .getChildren()
                    .add(Prose.of("line " + past.line() + "  " + past.event(), navigator, "fine")));
    workspace
        .model()
        .automaton(refusal.automaton())
        .map(Automaton::note)
        .filter(note -> !note.isBlank())
        .ifPresent(
            note ->
                details
                    .getChildren()
                    .add(Controls.paragraph(note.replace('\n', ' '), "muted", "fine")));
    var open = new SimpleBooleanProperty(unfolded);
    Hyperlink name =
        Prose.link(
            refusal.automaton(),
            () -> workspace.reveal(Selection.of(refusal.automaton(), refusal.states().get(0))));
    String stance = Explanation.stance(refusal).substring(refusal.automaton().length()).strip();
    return Controls.styled(
        new VBox(
            Controls.styled(
                new HBox(
                    Controls.withHint(
                        Controls.styled(name, "refuser-name"),
                        "Open it in the editor, at this state"),
                    Controls.spacer(),
                    Controls.toggle(
                        Feather.INFO,
                        "",
                        "What it is for, what it would accept, and its last events",
                        open)),
                "why-top"),
            Prose.of(stance, navigator, "fine"),
            Controls.showWhen(details, open)),
        "refusal");
  }

  private void describe(Place place) {
    verdict();
    TraceLine line = place.line();
    String instance = InstanceKey.label(place.instance());
    add(
        Controls.label(
            Stream.of("Line " + line.number(), line.timestamp(), instance)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  ")),
            "muted"));
    place
        .step()
        .ifPresentOrElse(
            step -> describe(place, step),
            () ->
                add(
                    Controls.paragraph(
                        switch (line.kind()) {
                          case LOSS ->
                              "Events were lost here, so the model has to find its state again.";
                          case UNPARSED -> "This line was not understood.";
                          default -> "This line is none of the model's events.";
                        })));
    StateSet states = place.states();
    if (states == null) {
      add(
          Controls.paragraph(
              "The model's state is not known here, so nothing is being checked.", "muted"));
    } else if (states.size() > 1) {
      add(
          Controls.paragraph(
              "The model may be in any of "
                  + Wording.count(states.size(), "state")
                  + " here. Each event narrows them down.",
              "muted"));
    }
    if (lastViolation > 0) {
      add(Prose.of("Back to the violation at line " + lastViolation, navigator));
    }
  }

  private void describe(Place place, Step step) {
    Tables tables = place.session().tables();
    add(Controls.paragraph(Place.eventName(tables, step), "event-name"));
    if (step.event() != Step.TIMEOUT && !tables.event(step.event()).description().isEmpty()) {
      add(Controls.paragraph(tables.event(step.event()).description()));
    }
    if (step.outcome() == Step.Outcome.STARTED) {
      add(Controls.paragraph("This start event puts the model in its initial state.", "muted"));
    } else if (step.outcome() == Step.Outcome.ACCEPTED) {
      Map<String, List<String>> before = place.names(step.before());
      var moves = new VBox(3);
      place
          .names(step.after())
          .forEach(
              (automaton, after) -> {
                List<String> from = before.getOrDefault(automaton, List.of());
                if (after.size() == 1 && !after.equals(from)) {
                  moves
                      .getChildren()
                      .add(
                          new VBox(
                              Controls.label(automaton, "muted", "fine"),
                              Controls.label(
                                  (from.size() == 1 ? from.get(0) : "?") + "  →  " + after.get(0),
                                  "fine")));
                }
              });
      add(Controls.heading(moves.getChildren().isEmpty() ? "ACCEPTED" : "ACCEPTED, AND MOVED"));
      add(moves);
    }
  }

  /** A replay that ended with no violation says so, and whether that is a pass. */
  private void verdict() {
    if (!replaying.failure().isEmpty()) {
      add(banner(replaying.failure(), "warning"));
    }
    replaying
        .result()
        .filter(result -> result.violationCount() == 0)
        .ifPresent(
            result ->
                add(
                    banner(
                        SummaryTab.verdict(result),
                        result.verdict() == ReplayResult.Verdict.HOLDS ? "success" : "warning")));
  }

  /** Violations may be only for want of events that were never recorded. */
  private void doubt(Violation violation) {
    if (!replaying.failure().isEmpty()) {
      add(banner(replaying.failure(), "warning"));
    }
    replaying
        .result()
        .map(ReplayResult::shortfall)
        .filter(Shortfall::lacksInput)
        .filter(
            shortfall ->
                violation.blockedBy().stream()
                    .noneMatch(refusal -> shortfall.checkable().contains(refusal.automaton())))
        .ifPresent(
            unused ->
                add(
                    banner(
                        "The trace lacks events that the model needs, which alone can cause this.",
                        "warning")));
  }

  private Node banner(String text, String tone) {
    return Controls.styled(
        new VBox(Controls.paragraph(text), Prose.link("See the summary", showSummary)),
        "banner",
        tone);
  }

  private void add(Node node) {
    body.getChildren().add(node);
  }
}
