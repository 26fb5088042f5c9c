package lockstep.app.ide.export;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import lockstep.app.ide.workspace.Controls;
import org.jspecify.annotations.Nullable;

/** The labelled controls at the top of an export dialog. */
final class Fields {
  private final GridPane grid = Controls.styled(new GridPane(), "export-form");
  private final int perRow;
  private final Runnable changed;
  private int count;

  Fields(int perRow, Runnable changed) {
    this.perRow = perRow;
    this.changed = changed;
  }

  Node view() {
    return grid;
  }

  <T> ComboBox<T> choice(String label, List<T> items, T first, Function<T, String> title) {
    var box = new ComboBox<>(FXCollections.observableArrayList(items));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : title.apply(item);
          }

          @Override
          public T fromString(String text) {
            return box.getValue();
          }
        });
    box.setValue(first);
    box.setDisable(items.size() == 1);
    return add(label, box, box.valueProperty());
  }

  TextField text(String label, String initial) {
    var field = new TextField(initial);
    return add(label, field, field.textProperty());
  }

  private <C extends Control> C add(String label, C control, ObservableValue<?> value) {
    Label caption = Controls.label(label, "muted");
    caption.setLabelFor(control);
    caption.setMinWidth(Region.USE_PREF_SIZE);
    control.setId("export-" + label.toLowerCase(Locale.ROOT));
    control.setPrefWidth(200);
    control.setMaxWidth(Double.MAX_VALUE);
    GridPane.setHgrow(control, Priority.ALWAYS);
    grid.addRow(count++ / perRow, caption, control);
    value.addListener((unused, before, now) -> changed.run());
    return control;
  }
}
