package lockstep.app.ide.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.paint.Face;
import lockstep.app.document.Document;
import lockstep.app.ide.editor.fields.Choices;
import lockstep.app.ide.editor.fields.NameList;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.format.lks.ConditionSyntax;

/**
 * Fields that read from the model and write back to it. A text is written by Enter or by leaving.
 */
final class Form {
  private final Workspace workspace;
  private final VBox view = new VBox(5);
  private final List<Runnable> refreshers = new ArrayList<>();

  Form(Workspace workspace) {
    this.workspace = workspace;
    view.getStyleClass().add("form");
  }

  Node view() {
    return view;
  }

  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  void title(String text) {
    add(Controls.label(text, "form-title"));
  }

  void note(String text) {
    add(Controls.paragraph(text, "muted", "form-note"));
  }

  void add(Node node) {
    view.getChildren().add(node);
  }

  void line(String name, String prompt, Supplier<String> read, Consumer<String> write) {
    var field = new TextField();
    field.setPromptText(prompt);
    text(name, field, read, () -> write.accept(field.getText().strip()));
  }

  void paragraph(String name, String prompt, Supplier<String> read, Consumer<String> write) {
    var area = new TextArea();
    area.setPromptText(prompt);
    area.setWrapText(true);
    area.prefRowCountProperty()
        .bind(
            Bindings.createIntegerBinding(
                () ->
                    Math.max(
                        2,
                        Math.min(
                            12,
                            Face.SMALL
                                .wrap(area.getText(), Math.max(100, view.getWidth() - 50))
                                .size())),
                area.textProperty(),
                view.widthProperty()));
    area.setMinHeight(Region.USE_PREF_SIZE);
    text(name, area, read, () -> write.accept(area.getText().strip()));
  }

  /** Events and groups, with completion. */
  void labels(String name, Supplier<List<String>> read, Consumer<List<String>> write) {
    NamesField field = NamesField.ofEvents(workspace);
    text(name, field, () -> NameList.format(read.get()), () -> write.accept(field.names()));
  }

  void condition(String name, String prompt, Supplier<Condition> read, Consumer<Condition> write) {
    line(
        name,
        prompt,
        () -> ConditionSyntax.format(read.get()),
        text -> write.accept(ConditionSyntax.parse(text)));
  }

  void flag(String name, String meaning, BooleanSupplier read, Consumer<Boolean> write) {
    CheckBox box = Controls.withHint(new CheckBox(name), meaning);
    box.setId(id(name));
    box.setOnAction(
        unused -> {
          write.accept(box.isSelected());
          box.setSelected(read.getAsBoolean());
        });
    refreshers.add(() -> box.setSelected(read.getAsBoolean()));
    add(box);
  }

  <T> void choice(
      String name,
      Supplier<List<T>> values,
      Function<T, String> words,
      Supplier<T> read,
      Consumer<T> write) {
    ComboBox<T> box = Choices.of(List.of(), words);
    box.setMaxWidth(Double.MAX_VALUE);
    var refreshing = new SimpleBooleanProperty();
    box.valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!refreshing.get()) {
                write.accept(now);
              }
            });
    refreshers.add(
        () -> {
          refreshing.set(true);
          if (!box.getItems().equals(values.get())) {
            box.getItems().setAll(values.get());
          }
          box.setValue(read.get());
          refreshing.set(false);
        });
    labelled(name, box);
  }

  /** Nodes that are made afresh whenever a value changes. */
  <T> void showing(Supplier<T> read, Function<T, List<? extends Node>> nodes) {
    var holder = new VBox(4);
    Controls.showWhen(holder, Bindings.isNotEmpty(holder.getChildren()));
    refreshers.add(
        () -> {
          T value = read.get();
          if (!value.equals(holder.getUserData())) {
            holder.setUserData(value);
            holder.getChildren().setAll(nodes.apply(value));
          }
        });
    add(holder);
  }

  /** Events and groups as chips that select them. */
  void chips(Supplier<List<String>> read, String ifNone) {
    showing(
        read,
        labels -> {
          var chips = new FlowPane(4, 4);
          for (String label : labels) {
            Button chip =
                Controls.button(
                    label, () -> workspace.select(workspace.selection().withEvent(label)));
            chip.getStyleClass().setAll("chip", "event-chip");
            chip.setFocusTraversable(false);
            chip.maxWidthProperty().bind(view.widthProperty().subtract(26));
            chips.getChildren().add(chip);
          }
          return List.of(labels.isEmpty() ? Controls.label(ifNone, "muted") : chips);
        });
  }

  private void text(String name, TextInputControl field, Supplier<String> read, Runnable write) {
    var stored = new SimpleStringProperty();
    Document document = workspace.document();
    Runnable commit =
        () -> {
          String before = stored.get();
          if (!field.getText().equals(before) && document.equals(workspace.document())) {
            stored.set(field.getText());
            if (!workspace.notices().attempt(write)) {
              stored.set(before);
            }
          }
        };
    field.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if ((key.getCode() == KeyCode.ENTER && field instanceof TextField)
              || (key.getCode() == KeyCode.S && key.isShortcutDown())) {
            commit.run();
          } else if (key.getCode() == KeyCode.ESCAPE) {
            field.setText(stored.get());
          }
        });
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (focused) {
                return;
              }
              // A form that is being replaced is in the midst of another change, which must end
              // first.
              if (view.isDisabled()) {
                Platform.runLater(commit);
              } else {
                commit.run();
              }
            });
    refreshers.add(
        () -> {
          String value = read.get();
          if (!value.equals(stored.get())) {
            stored.set(value);
            field.setText(value);
            field.positionCaret(field.isFocused() ? value.length() : 0);
          }
        });
    labelled(name, field);
  }

  private void labelled(String name, Control control) {
    Label heading = Controls.heading(name);
    heading.setLabelFor(control);
    control.setId(id(name));
    view.getChildren().addAll(heading, control);
  }

  private static String id(String name) {
    return "property-" + name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
