package lockstep.app.ide.replay;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import lockstep.app.ide.workspace.Controls;

/** Text in which each "line N" is a link to that line. */
final class Prose {
  private static final Pattern LINE = Pattern.compile("\\bline (\\d{1,18})\\b");

  private Prose() {}

  static TextFlow of(String text, Navigator navigator, String... styleClasses) {
    var flow = Controls.styled(Controls.styled(new TextFlow(), "prose"), styleClasses);
    flow.setMinHeight(Region.USE_PREF_SIZE);
    Matcher mention = LINE.matcher(text);
    int from = 0;
    while (mention.find()) {
      long line = Long.parseLong(mention.group(1));
      flow.getChildren()
          .addAll(
              Controls.styled(new Text(text.substring(from, mention.start())), "words"),
              link(mention.group(), () -> navigator.goTo(line)));
      from = mention.end();
    }
    flow.getChildren().add(Controls.styled(new Text(text.substring(from)), "words"));
    return flow;
  }

  static Hyperlink link(String text, Runnable body) {
    var link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(unused -> body.run());
    return link;
  }
}
