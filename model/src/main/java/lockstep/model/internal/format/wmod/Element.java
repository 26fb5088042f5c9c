package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Wording;

/** An XML element of a module, without its namespace. */
record Element(
    String tag,
    Map<String, String> attributes,
    List<Element> children,
    String text,
    Location place) {
  String attribute(String name, String otherwise) {
    return attributes.getOrDefault(name, otherwise);
  }

  String attribute(String name) {
    String value = attribute(name, "");
    if (value.isEmpty()) {
      throw error("<" + tag + "> needs the attribute " + name);
    }
    return value;
  }

  boolean flag(String name, boolean otherwise) {
    String value = attribute(name, String.valueOf(otherwise));
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error(name + " is true or false, not '" + value + "'");
    };
  }

  // Plain loops: these run many times for each edge, mostly before the JIT has warmed up.
  List<Element> all(String childTag) {
    List<Element> found = new ArrayList<>();
    for (Element child : children) {
      if (child.tag.equals(childTag)) {
        found.add(child);
      }
    }
    return found;
  }

  Optional<Element> child(String childTag) {
    List<Element> found = all(childTag);
    if (found.size() > 1) {
      throw found.get(1).error("<" + tag + "> has more than one <" + childTag + ">");
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  Element required(String childTag) {
    return child(childTag).orElseThrow(() -> error("<" + tag + "> needs a <" + childTag + ">"));
  }

  /** What the children with this tag hold. */
  List<Element> inside(String childTag) {
    List<Element> held = new ArrayList<>();
    for (Element list : all(childTag)) {
      held.addAll(list.children);
    }
    return held;
  }

  List<Element> expressions() {
    return children.stream().filter(child -> Schema.EXPRESSIONS.contains(child.tag)).toList();
  }

  /** The expressions in it, of which there must be {@code count}. */
  List<Element> operands(int count) {
    List<Element> found = expressions();
    if (found.size() != count) {
      throw error(
          "<" + tag + "> needs " + Wording.count(count, "expression") + ", not " + found.size());
    }
    return found;
  }

  Element operand() {
    return operands(1).get(0);
  }

  /** What names a declaration: its attribute Name, or else an identifier inside it. */
  Element identifier() {
    if (attributes.containsKey("Name") || expressions().isEmpty()) {
      return new Element(
          "SimpleIdentifier", Map.of("Name", attribute("Name")), List.of(), "", place);
    }
    return operand();
  }

  InputException error(String reason) {
    return new InputException(place, reason);
  }
}
