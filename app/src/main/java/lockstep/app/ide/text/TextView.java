package lockstep.app.ide.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import lockstep.app.document.Revision;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.format.lks.Syntax;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;

/**
 * The model's text, in step with the drawing both ways. The workspace holds the one undo history.
 */
final class TextView {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Workspace workspace;
  private final CodeArea area = new CodeArea();
  private final Label complaint = Controls.paragraph("");
  private final BorderPane pane;
  private final ObservableBooleanValue shown;
  private boolean copying;
  private long lastTyped = System.nanoTime() - PAUSE_NANOS;
  private int wrongLine = -1;
  private int wrongColumn;

  TextView(Workspace workspace, ObservableBooleanValue shown) {
    this.workspace = workspace;
    this.shown = shown;
    area.setId("model-text");
    area.setWrapText(true);
    area.setUndoManager(UndoUtils.noOpUndoManager());
    area.setParagraphGraphicFactory(
        LineNumberFactory.get(area, digits -> "%1$" + Math.max(2, digits) + "s", null, null));
    var completion =
        new CompletionList(
            area,
            line ->
                Suggestions.after(
                    line,
                    workspace.model(),
                    automatonAtCaret().flatMap(workspace.model()::automaton)));
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    area.setOnMouseClicked(unused -> selectAutomatonAtCaret());
    area.setOnKeyReleased(unused -> selectAutomatonAtCaret());
    area.plainTextChanges()
        .subscribe(
            change -> {
              if (!copying) {
                typed();
              }
              paint(lineAt(change.getPosition()), lineAt(change.getInsertionEnd()));
            });
    complaint.setId("text-error");
    complaint.setMaxWidth(Double.MAX_VALUE);
    complaint.setOnMouseClicked(unused -> goTo(wrongLine + 1));
    pane = new BorderPane(new StackPane(new VirtualizedScrollPane<>(area), completion.view()));
    pane.setBottom(Controls.showWhen(complaint, complaint.textProperty().isNotEmpty()));
    Controls.withStyleSheet(pane, TextView.class, "text.css");
    workspace.revisionProperty().subscribe(unused -> follow());
    workspace
        .selectionProperty()
        .map(Selection::automaton)
        .subscribe(unused -> scrollToSelection());
    shown.subscribe(
        unused -> {
          follow();
          scrollToSelection();
        });
  }

  Node view() {
    return pane;
  }

  /** Puts the caret on a line, counted from 1. */
  void goTo(int line) {
    int index = Math.max(0, Math.min(line, area.getParagraphs().size()) - 1);
    area.moveTo(
        index,
        index == wrongLine
            ? Math.max(0, Math.min(wrongColumn - 1, area.getParagraphLength(index)))
            : 0);
    area.showParagraphAtTop(Math.max(0, index - 3));
    area.requestFocus();
  }

  private void pressed(KeyEvent key) {
    if (key.isConsumed()) {
      return;
    }
    if (key.isShortcutDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
      // The text area would keep these keys for an undo history of its own.
      key.consume();
      pane.fireEvent(key.copyFor(pane, pane));
    } else if (key.getCode() == KeyCode.ENTER) {
      key.consume();
      String line = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
      area.replaceSelection(
          line.matches("(\\s+\\S|generator |spec |supervisor |binding |layout ).*")
              ? "\n  "
              : "\n");
    } else if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && !key.isControlDown()) {
      key.consume();
      area.replaceSelection("  ");
    }
  }

  private void typed() {
    boolean continues = System.nanoTime() - lastTyped < PAUSE_NANOS;
    String text =
        workspace.revisionProperty().get().text().contains("\r\n")
            ? area.getText().replace("\n", "\r\n")
            : area.getText();
    workspace.change(document -> document.type(text, continues));
    lastTyped = System.nanoTime();
  }

  /**
   * Takes the workspace's text, replacing just the stretch that differs so that the view stays put.
   */
  private void follow() {
    if (!shown.get()) {
      return;
    }
    Revision revision = workspace.revisionProperty().get();
    String wanted = revision.text().replace("\r\n", "\n").replace('\r', '\n');
    String present = area.getText();
    if (!wanted.equals(present)) {
      int start = Arrays.mismatch(present.toCharArray(), wanted.toCharArray());
      int kept = 0;
      while (kept < Math.min(present.length(), wanted.length()) - start
          && present.charAt(present.length() - 1 - kept)
              == wanted.charAt(wanted.length() - 1 - kept)) {
        kept++;
      }
      copying = true;
      area.replaceText(
          start, present.length() - kept, wanted.substring(start, wanted.length() - kept));
      copying = false;
      lastTyped = System.nanoTime() - PAUSE_NANOS;
    }
    mark(revision.error());
  }

  private void mark(@Nullable InputException error) {
    int before = wrongLine;
    Optional<Location> place =
        Optional.ofNullable(error)
            .flatMap(InputException::location)
            .filter(
                at ->
                    at.file().equals(workspace.revisionProperty().get().parsed().source().name()));
    wrongLine = place.map(at -> (int) at.line() - 1).orElse(-1);
    wrongColumn = place.map(at -> Math.max(1, at.column())).orElse(0);
    // The mark of a line that has moved is found by its style.
    for (int line = 0; before >= 0 && line < area.getParagraphs().size(); line++) {
      if (area.getParagraph(line).getParagraphStyle().contains("wrong-line")) {
        paint(line, line);
      }
    }
    paint(wrongLine, wrongLine);
    complaint.setText(
        error == null
            ? ""
            : wrongLine < 0
                ? Failures.describe(error)
                : "Line " + (wrongLine + 1) + ": " + error.reason());
  }

  private void paint(int first, int last) {
    if (first < 0 || last >= area.getParagraphs().size()) {
      return;
    }
    var spans = new StyleSpansBuilder<Collection<String>>();
    for (int line = first; line <= last; line++) {
      Highlighter.spans(area.getText(line), line == wrongLine ? wrongColumn : 0)
          .forEach(spans::add);
      spans.add(List.of(), line < last ? 1 : 0);
      List<String> lineStyle = line == wrongLine ? List.of("wrong-line") : List.of();
      if (!lineStyle.equals(List.copyOf(area.getParagraph(line).getParagraphStyle()))) {
        area.setParagraphStyle(line, lineStyle);
      }
    }
    area.setStyleSpans(first, 0, spans.create());
  }

  private int lineAt(int offset) {
    return area.offsetToPosition(Math.min(offset, area.getLength()), TwoDimensional.Bias.Forward)
        .getMajor();
  }

  /** The automaton whose block or layout the caret is in. */
  private Optional<String> automatonAtCaret() {
    for (int line = area.getCurrentParagraph(); line >= 0; line--) {
      String text = area.getText(line);
      if (text.matches("\\p{L}.*")
          && Syntax.TOP_LEVEL.contains(text.split("\\s")[0].toLowerCase(Locale.ROOT))) {
        return workspace.model().automata().stream()
            .map(Automaton::name)
            .filter(
                name ->
                    text.matches(
                        "(?i:generator|spec|specification|supervisor|layout)\\s+"
                            + Pattern.quote(Syntax.name(name))
                            + "(\\s.*)?"))
            .findFirst();
      }
    }
    return Optional.empty();
  }

  private void selectAutomatonAtCaret() {
    automatonAtCaret()
        .filter(name -> !workspace.selection().automaton().equals(Optional.of(name)))
        .ifPresent(name -> workspace.select(Selection.of(name)));
  }

  private void scrollToSelection() {
    if (shown.get() && !area.isFocused()) {
      int line =
          workspace
              .selection()
              .automaton()
              .map(workspace.revisionProperty().get().parsed().automatonLines()::get)
              .orElse(1);
      int index = Math.min(line, area.getParagraphs().size()) - 1;
      area.moveTo(index, 0);
      area.showParagraphAtTop(Math.max(0, index - 1));
    }
  }
}
