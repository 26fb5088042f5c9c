package lockstep.app.ide.teach;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.simulator.internal.lesson.Exercise;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Hands an exercise to the editor, and tells the student how the drawing compares. */
final class ExercisePanel {
  private static final PseudoClass SOLVED = PseudoClass.getPseudoClass("solved");

  private final Workspace workspace;
  private final Exercise exercise;
  private final Tasks.Slot checking;
  private final VBox verdict = Controls.styled(new VBox(), "feedback");
  private final VBox view;
  private @Nullable Document started;
  private Subscription watching = Subscription.EMPTY;

  ExercisePanel(Workspace workspace, Exercise exercise) {
    this.workspace = workspace;
    this.exercise = exercise;
    checking = workspace.tasks().slot();
    Button draw = Controls.button("Draw it", this::draw);
    draw.setGraphic(new FontIcon(Page.EDIT.icon()));
    Button check = Controls.button("Check my answer", this::check);
    check.setGraphic(new FontIcon(Feather.CHECK));
    verdict.setId("feedback");
    Controls.showWhen(verdict, Bindings.isNotEmpty(verdict.getChildren()));
    // The lesson hides the tree, where the events are usually listed.
    var events = new FlowPane(4, 4);
    for (Event event : exercise.starter().events()) {
      events
          .getChildren()
          .add(Controls.withHint(Controls.label(event.name(), "chip"), event.description()));
    }
    view =
        new VBox(
            10, new FlowPane(8, 8, draw, check), verdict, Controls.heading("The events"), events);
    // A verdict is about one drawing, so an edit takes it away.
    view.sceneProperty()
        .subscribe(
            scene -> {
              watching.unsubscribe();
              if (scene != null) {
                watching =
                    workspace
                        .tablesProperty()
                        .subscribe(
                            tables -> {
                              checking.cancel();
                              verdict.getChildren().clear();
                              check.setDisable(!isOpen());
                            });
              }
            });
  }

  Node view() {
    return view;
  }

  private String documentName() {
    return "exercise-" + exercise.automaton();
  }

  /** Whether the editor holds this exercise, as begun here or as saved earlier under its name. */
  private boolean isOpen() {
    return workspace.document().equals(started)
        || workspace.document().source().baseName().equals(documentName());
  }

  private void draw() {
    Runnable reveal = () -> workspace.reveal(Selection.of(exercise.automaton()));
    if (isOpen()) {
      reveal.run();
      return;
    }
    Document document = Document.untitled(documentName(), exercise.starter());
    started = document;
    workspace.request(new Request.OpenModel(() -> document, reveal));
  }

  private void check() {
    Model attempt = workspace.model();
    checking.run("Checking your answer", progress -> exercise.check(attempt, progress), this::tell);
  }

  private void tell(Exercise.Feedback feedback) {
    boolean solved = feedback.kind() == Exercise.Feedback.Kind.SOLVED;
    Label message = Controls.paragraph(feedback.message(), "feedback-message");
    message.setGraphic(new FontIcon(solved ? Feather.CHECK_CIRCLE : Feather.ALERT_CIRCLE));
    verdict.pseudoClassStateChanged(SOLVED, solved);
    verdict.getChildren().setAll(message);
    List<String> trace = feedback.trace();
    if (!trace.isEmpty()) {
      verdict
          .getChildren()
          .addAll(
              Controls.paragraph(
                  IntStream.range(0, trace.size())
                      .mapToObj(index -> (index + 1) + ". " + trace.get(index))
                      .collect(Collectors.joining("\n")),
                  "mono"),
              Controls.button(
                  "Run it on my model",
                  () -> workspace.request(new Request.Simulate(trace, List.of()))));
    }
  }
}
