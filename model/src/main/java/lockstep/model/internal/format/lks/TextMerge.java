package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a change of the model into the user's own text, so that a patch shows only that change.
 * It works from three outlines: the user's, and the printer's of the model before and after.
 */
final class TextMerge {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final StringBuilder out = new StringBuilder();
  private final String lineEnd;

  private TextMerge(String lineEnd) {
    this.lineEnd = lineEnd;
  }

  /** Sections that {@code before} and {@code after} agree on stay exactly as the user has them. */
  static String merge(Outline user, Outline before, Outline after) {
    Matcher firstEnd = LINE_END.matcher(user.blocks().get(0).head().body());
    var merge = new TextMerge(firstEnd.find() ? firstEnd.group() : "\n");
    merge.mergeLevel(user.blocks(), before.blocks(), after.blocks());
    merge.append(user.tail());
    return merge.out.toString();
  }

  private void mergeLevel(
      List<Outline.Block> user, List<Outline.Block> before, List<Outline.Block> after) {
    // What to write in front of, and in the place of, each of the user's blocks.
    List<List<Runnable>> inserted = new ArrayList<>();
    IntStream.rangeClosed(0, user.size()).forEach(unused -> inserted.add(new ArrayList<>()));
    Runnable[] replaced = new Runnable[user.size()];
    Map<List<String>, Outline.Block> printedBefore = new HashMap<>();
    before.forEach(block -> printedBefore.put(Pairing.meaning(block.head()), block));

    int insertAt = 0;
    for (Section section : Section.values()) {
      int[] slots =
          IntStream.range(0, user.size())
              .filter(i -> Section.of(user.get(i).head()) == section)
              .toArray();
      List<Outline.Block> fresh = only(section, after);
      if (sameText(only(section, before), fresh)) {
        Arrays.stream(slots).forEach(slot -> replaced[slot] = () -> keep(user.get(slot)));
      } else {
        Arrays.stream(slots).forEach(slot -> replaced[slot] = () -> drop(user.get(slot)));
        int[] partners = Pairing.of(heads(only(section, user)), heads(fresh));
        // Survivors share out their old places in their new order.
        int[] places = Arrays.stream(partners).filter(p -> p != Pairing.NONE).sorted().toArray();
        int at = slots.length == 0 ? insertAt : slots[places.length == 0 ? 0 : places[0]];
        int placed = 0;
        for (int i = 0; i < fresh.size(); i++) {
          Outline.Block block = fresh.get(i);
          if (partners[i] == Pairing.NONE) {
            inserted.get(at).add(() -> insert(block));
          } else {
            Outline.Block old = user.get(slots[partners[i]]);
            int slot = slots[places[placed++]];
            replaced[slot] =
                () -> update(old, printedBefore.get(Pairing.meaning(old.head())), block);
            at = slot + 1;
          }
        }
      }
      insertAt = slots.length == 0 ? insertAt : Math.max(insertAt, slots[slots.length - 1] + 1);
    }
    for (int i = 0; i <= user.size(); i++) {
      inserted.get(i).forEach(Runnable::run);
      if (i < user.size()) {
        replaced[i].run();
      }
    }
  }

  private void update(Outline.Block old, Outline.@Nullable Block before, Outline.Block after) {
    Statement head = old.head();
    append(head.lead());
    if (Pairing.meaning(head).equals(Pairing.meaning(after.head()))) {
      append(head.body());
    } else {
      String indent = head.body().substring(0, head.first().column() - 1);
      String comments = head.comments().isEmpty() ? "" : "  " + String.join(" ", head.comments());
      appendPrinted(indent + after.head().body().strip() + comments + "\n");
    }
    if (!old.body().isEmpty() || !after.body().isEmpty()) {
      mergeLevel(leaves(old), before == null ? List.of() : leaves(before), leaves(after));
    }
  }

  private void keep(Outline.Block block) {
    append(text(block));
  }

  private void insert(Outline.Block block) {
    appendPrinted(text(block));
  }

  /**
   * Comments on the lines above a deleted statement stay, since they may head those after it too. A
   * deleted block takes along the comments that touch its first line.
   */
  private void drop(Outline.Block block) {
    List<String> lead = new ArrayList<>(block.head().lead().lines().toList());
    if (!block.body().isEmpty()) {
      while (!lead.isEmpty() && !lead.get(lead.size() - 1).isBlank()) {
        lead.remove(lead.size() - 1);
      }
      while (!lead.isEmpty() && lead.get(lead.size() - 1).isBlank()) {
        lead.remove(lead.size() - 1);
      }
    }
    lead.forEach(line -> appendPrinted(line + "\n"));
  }

  private void appendPrinted(String text) {
    append(text.replace("\n", lineEnd));
  }

  private void append(String text) {
    if (!text.isEmpty() && !out.isEmpty() && "\r\n".indexOf(out.charAt(out.length() - 1)) < 0) {
      out.append(lineEnd);
    }
    out.append(text);
  }

  /** Whether two printed sections are equal and not empty. */
  private static boolean sameText(List<Outline.Block> a, List<Outline.Block> b) {
    return !a.isEmpty()
        && a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> text(a.get(i)).equals(text(b.get(i))));
  }

  private static String text(Outline.Block block) {
    return Stream.concat(Stream.of(block.head()), block.body().stream())
        .map(statement -> statement.lead() + statement.body())
        .collect(Collectors.joining());
  }

  private static List<Outline.Block> only(Section section, List<Outline.Block> blocks) {
    return blocks.stream().filter(block -> Section.of(block.head()) == section).toList();
  }

  private static List<Statement> heads(List<Outline.Block> blocks) {
    return blocks.stream().map(Outline.Block::head).toList();
  }

  private static List<Outline.Block> leaves(Outline.Block block) {
    return block.body().stream().map(each -> new Outline.Block(each, List.of())).toList();
  }
}
