package lockstep.app.ide.problems;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * One row of the Problems tab.
 *
 * @param reveal shows the culprit
 * @param run what the simulator can run to show it
 */
record Problem(
    Tone tone, String title, String message, Runnable reveal, Request.@Nullable Simulate run) {
  /** How much it matters. Each has its own shape as well as its colour. */
  enum Tone {
    DANGER(Feather.X_CIRCLE),
    WARNING(Feather.ALERT_TRIANGLE),
    ACCENT(Feather.INFO),
    SUCCESS(Feather.CHECK_CIRCLE);

    private final Feather icon;

    Tone(Feather icon) {
      this.icon = icon;
    }

    Node icon() {
      return Controls.styled(new FontIcon(icon), name().toLowerCase(Locale.ROOT));
    }
  }

  static Problem note(Tone tone, String title, String message) {
    return new Problem(tone, title, message, () -> {}, null);
  }

  /** A finding; {@code cause} holds the automata that block, once they are known. */
  static Problem of(Finding finding, List<String> cause, Workspace workspace) {
    List<String> blamed = finding.kind().isBlocking() ? cause : List.of();
    return new Problem(
        finding.severity() == Finding.Severity.ERROR ? Tone.DANGER : Tone.WARNING,
        title(finding.kind()),
        (blamed.isEmpty() ? "" : "Caused by " + Wording.list(blamed) + ". ") + finding.message(),
        () -> workspace.reveal(culprit(finding, blamed, workspace)),
        finding.trace() == null
            ? null
            : new Request.Simulate(finding.trace(), List.of(), finding.end()));
  }

  static String title(Finding.Kind kind) {
    return switch (kind) {
      case DEADLOCK, LIVELOCK -> "Blocking";
      default -> Wording.capitalised(kind.id().replace('-', ' '));
    };
  }

  private static Selection culprit(Finding finding, List<String> blamed, Workspace workspace) {
    // Of those that block together, the one on the canvas is most likely the one being drawn.
    Optional<Automaton> automaton =
        workspace
            .selection()
            .automaton()
            .filter(blamed::contains)
            .or(() -> Optional.ofNullable(finding.automaton()))
            .or(() -> blamed.stream().reduce((first, last) -> last))
            .flatMap(workspace.model()::automaton);
    if (automaton.isEmpty()) {
      return workspace.selection().withEvent(finding.event());
    }
    String name = automaton.get().name();
    String state =
        name.equals(finding.automaton()) && finding.state() != null
            ? finding.state()
            : finding.end().get(name);
    if (state == null || automaton.get().state(state).isEmpty()) {
      return Selection.of(name).withEvent(finding.event());
    }
    return Selection.of(name, state);
  }
}
