package lockstep.app.ide.workspace;

import static java.util.Objects.requireNonNull;

import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that all panels use, so that they look alike. */
public final class Controls {
  private Controls() {}

  public static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** Gives a panel the style sheet that lies beside its class. */
  public static <T extends Parent> T withStyleSheet(T panel, Class<?> owner, String file) {
    panel.getStylesheets().add(requireNonNull(owner.getResource(file), file).toExternalForm());
    return panel;
  }

  public static Label label(String text, String... styleClasses) {
    return styled(new Label(text), styleClasses);
  }

  /** Text that wraps and is never cut short. */
  public static Label paragraph(String text, String... styleClasses) {
    Label label = label(text, styleClasses);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** The heading of a part of a panel. */
  public static Label heading(String text) {
    return label(text, "heading");
  }

  /** A button whose underscores stay underscores. */
  public static Button button(String text, Runnable body) {
    var button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(unused -> body.run());
    return button;
  }

  public static Button iconButton(Ikon icon, String hint, Runnable body) {
    Button button = button("", body);
    button.setGraphic(new FontIcon(icon));
    return withHint(styled(button, "tool"), hint);
  }

  /** A flat button that stays pressed while {@code on} holds. */
  public static ToggleButton toggle(Ikon icon, String text, String hint, BooleanProperty on) {
    var toggle = new ToggleButton(text, new FontIcon(icon));
    toggle.setMinWidth(Region.USE_PREF_SIZE);
    toggle.selectedProperty().bindBidirectional(on);
    return withHint(styled(toggle, "tool"), hint);
  }

  public static <T extends Control> T withHint(T control, String hint) {
    var tooltip = new Tooltip(hint);
    tooltip.setShowDelay(Duration.millis(400));
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(480);
    control.setTooltip(tooltip);
    control.setAccessibleText(hint);
    return control;
  }

  /** Fills what is left of a row. */
  public static Region spacer() {
    var spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** A thin line between two groups of tools. */
  public static Region divider() {
    return styled(new Region(), "tool-divider");
  }

  /** What an empty panel shows: what it is for, and what to do next. */
  public static VBox placeholder(Ikon icon, String title, String advice, Node... buttons) {
    var row = new HBox(8, buttons);
    row.setAlignment(Pos.CENTER);
    return styled(
        new VBox(
            8,
            new FontIcon(icon),
            label(title, "placeholder-title"),
            paragraph(advice, "placeholder-advice"),
            row),
        "placeholder");
  }

  /** Shows a node only while a condition holds; otherwise it takes no room. */
  public static <T extends Node> T showWhen(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** Scrolls content up and down, at the width that there is. */
  public static ScrollPane scrolling(Node content) {
    var pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  static Node blankIcon() {
    return styled(new Region(), "blank-icon");
  }
}
