package lockstep.app.ide.workspace;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import lockstep.app.document.Settings;

/** Light or dark, and the fonts and style sheet that every window shares. */
public final class Theme {

  private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

  static {
    for (String font :
        List.of(
            "inter/Inter-Regular.otf",
            "inter/Inter-Bold.otf",
            "inter/Inter-Italic.otf",
            "jetbrains_mono/JetBrainsMono-Regular.ttf",
            "jetbrains_mono/JetBrainsMono-Bold.ttf")) {
      Font.loadFont(resource("/com/formdev/flatlaf/fonts/" + font), 13);
    }
  }

  private final BooleanProperty dark = new SimpleBooleanProperty();

  Theme(Settings settings) {
    dark.set(settings.flag("theme.dark", false));
    dark.subscribe(
        isDark -> {
          settings.put("theme.dark", isDark);
          Application.setUserAgentStylesheet(
              (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        });
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  public boolean isDark() {
    return dark.get();
  }

  /**
   * Gives a window's scene the shared look. Its root has the pseudo-class "dark" when that is on.
   */
  public void dress(Scene scene) {
    scene.getStylesheets().add(resource("workspace.css"));
    if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
      scene.getStylesheets().add(resource("opaque-popups.css"));
    }
    dark.subscribe(isDark -> scene.getRoot().pseudoClassStateChanged(DARK, isDark));
  }

  private static String resource(String name) {
    return requireNonNull(Theme.class.getResource(name), name).toExternalForm();
  }
}
