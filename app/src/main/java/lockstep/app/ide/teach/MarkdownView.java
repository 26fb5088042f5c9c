package lockstep.app.ide.teach;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Turns a step's Markdown into nodes. HTML stays text, and nothing is fetched from the network. */
final class MarkdownView {
  private static final int MAX_DEPTH = 24;
  private static final String TOO_DEEP = "(text nested too deeply to show)";

  private final Source lesson;
  private final VBox root = Controls.styled(new VBox(), "markdown");

  private MarkdownView(Source lesson) {
    this.lesson = lesson;
  }

  static Region of(String markdown, Source lesson) {
    var view = new MarkdownView(lesson);
    view.addBlocks(view.root, Parser.builder().build().parse(markdown), 0);
    return view.root;
  }

  private VBox addBlocks(VBox box, org.commonmark.node.Node parent, int depth) {
    for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
      box.getChildren().add(depth > MAX_DEPTH ? new Label(TOO_DEEP) : block(child, depth + 1));
    }
    return box;
  }

  private Node block(org.commonmark.node.Node block, int depth) {
    if (block instanceof ListBlock list) {
      return list(list, depth);
    } else if (block instanceof BlockQuote) {
      return addBlocks(Controls.styled(new VBox(), "markdown", "quote"), block, depth);
    } else if (block instanceof FencedCodeBlock code) {
      return verbatim(code.getLiteral());
    } else if (block instanceof IndentedCodeBlock code) {
      return verbatim(code.getLiteral());
    } else if (block instanceof HtmlBlock html) {
      return verbatim(html.getLiteral());
    } else if (block instanceof ThematicBreak) {
      return new Separator();
    }
    var flow = new TextFlow();
    addInlines(flow, block, block instanceof Heading ? List.of("strong") : List.of());
    return flow;
  }

  private Node list(ListBlock list, int depth) {
    var items = Controls.styled(new VBox(), "items");
    int number =
        list instanceof OrderedList ordered
            ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
            : 0;
    for (var item = list.getFirstChild(); item != null; item = item.getNext()) {
      Text marker = text(list instanceof OrderedList ? number++ + "." : "•", List.of());
      VBox content = addBlocks(Controls.styled(new VBox(), "items"), item, depth);
      HBox.setHgrow(content, Priority.ALWAYS);
      items.getChildren().add(Controls.styled(new HBox(marker, content), "item"));
    }
    return items;
  }

  private static Node verbatim(String literal) {
    return Controls.styled(
        new TextFlow(text(literal.stripTrailing(), List.of("code"))), "verbatim");
  }

  private void addInlines(TextFlow flow, org.commonmark.node.Node parent, List<String> styles) {
    if (styles.size() > MAX_DEPTH) {
      flow.getChildren().add(text(TOO_DEEP, List.of()));
      return;
    }
    for (var inline = parent.getFirstChild(); inline != null; inline = inline.getNext()) {
      if (inline instanceof org.commonmark.node.Text plain) {
        flow.getChildren().add(text(plain.getLiteral(), styles));
      } else if (inline instanceof Code code) {
        flow.getChildren().add(text(code.getLiteral(), with(styles, "code")));
      } else if (inline instanceof HtmlInline html) {
        flow.getChildren().add(text(html.getLiteral(), styles));
      } else if (inline instanceof SoftLineBreak || inline instanceof HardLineBreak) {
        flow.getChildren().add(text(inline instanceof SoftLineBreak ? " " : "\n", styles));
      } else if (inline instanceof org.commonmark.node.Image image) {
        flow.getChildren().add(picture(image.getDestination()));
      } else if (inline instanceof Link link) {
        addInlines(flow, link, with(styles, "link"));
        if (!(link.getFirstChild() instanceof org.commonmark.node.Text shown
            && shown.getLiteral().equals(link.getDestination()))) {
          flow.getChildren().add(text(" (" + link.getDestination() + ")", with(styles, "link")));
        }
      } else {
        addInlines(
            flow, inline, with(styles, inline instanceof StrongEmphasis ? "strong" : "emphasis"));
      }
    }
  }

  private Node picture(String path) {
    Image image;
    try {
      image = new Image(new ByteArrayInputStream(lesson.sibling(path).bytes()));
    } catch (InputException missing) {
      return text("(" + missing.getMessage() + ")", List.of("fault"));
    }
    if (image.isError()) {
      return text("(" + path + " is not a PNG, JPEG or GIF picture)", List.of("fault"));
    }
    var view = new ImageView(image);
    view.setPreserveRatio(true);
    // Nine tenths, so that the picture never keeps the panel from getting narrower.
    view.fitWidthProperty()
        .bind(Bindings.min(image.getWidth(), root.widthProperty().multiply(0.9)));
    return view;
  }

  private static Text text(String content, List<String> styles) {
    Text text = Controls.styled(new Text(content), "prose");
    text.getStyleClass().addAll(styles);
    return text;
  }

  private static List<String> with(List<String> styles, String style) {
    return Stream.concat(styles.stream(), Stream.of(style)).toList();
  }
}
