package lockstep.model.internal.format.wmod;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.support.Wording;

/** Which elements and attributes are understood, and where. Any other is refused, never skipped. */
final class Schema {
  static final Set<String> EXPRESSIONS =
      Set.of(
          "IntConstant",
          "SimpleIdentifier",
          "IndexedIdentifier",
          "QualifiedIdentifier",
          "BinaryExpression",
          "UnaryExpression",
          "FunctionCallExpression",
          "EnumSetExpression");

  private static final Set<String> ATTRIBUTES =
      Set.of(
          "Name",
          "Kind",
          "Scope",
          "Observable",
          "Deterministic",
          "Initial",
          "Source",
          "Target",
          "Operator",
          "Text",
          "Value",
          "ModuleName",
          "FunctionName");

  /** Each line has some elements, a colon, and what they may hold; * stands for the expressions. */
  private static final String CONTENT =
      """
      Module: Comment ConstantAliasList EventDeclList EventAliasList ComponentList
      ConstantAliasList: ConstantAlias
      ConstantAlias: * ConstantAliasExpression
      EventDeclList: EventDecl
      EventDecl: * RangeList ColorGeometry AttributeMap
      EventAliasList: EventAlias ForeachEventAlias ConditionalEventAlias
      ForeachEventAlias ConditionalEventAlias: * EventAliasList
      EventAlias ParameterBinding: * EventListExpression
      EventListExpression EventList: * EventList ForeachEvent ConditionalEvent
      LabelBlock: * EventList ForeachEvent ConditionalEvent LabelGeometry
      ForeachEvent ConditionalEvent: * EventList
      ComponentList: SimpleComponent VariableComponent Instance ForeachComponent ConditionalComponent
      ForeachComponent ConditionalComponent: * ComponentList
      Instance: * ParameterBinding
      VariableComponent: * VariableRange VariableInitial VariableMarking
      SimpleComponent: * Graph AttributeMap
      Graph: LabelBlock NodeList EdgeList
      NodeList: SimpleNode GroupNode
      SimpleNode: EventList AttributeMap PointGeometry InitialArrowGeometry LabelGeometry
      GroupNode: EventList AttributeMap NodeRef BoxGeometry
      EdgeList: Edge
      Edge: LabelBlock GuardActionBlock SplineGeometry StartPointGeometry EndPointGeometry
      GuardActionBlock: Guards Actions LabelGeometry
      ConstantAliasExpression RangeList VariableRange VariableInitial VariableMarking Guards Actions: *
      IndexedIdentifier QualifiedIdentifier BinaryExpression UnaryExpression: *
      FunctionCallExpression EnumSetExpression: *
      """;

  private static final Map<String, Set<String>> CHILDREN = children();

  private Schema() {}

  private static Map<String, Set<String>> children() {
    Map<String, Set<String>> children = new HashMap<>();
    for (String line : CONTENT.lines().toList()) {
      String[] sides = line.replace("*", String.join(" ", EXPRESSIONS)).split(": ", 2);
      for (String parent : sides[0].split(" ", -1)) {
        children.put(parent, Set.of(sides[1].split(" ", -1)));
      }
    }
    return children;
  }

  static void check(Element element) {
    if (element.tag().endsWith("Geometry") || element.tag().equals("AttributeMap")) {
      return; // Nothing in these bears on the behaviour.
    }
    for (String name : element.attributes().keySet()) {
      if (!ATTRIBUTES.contains(name)) {
        throw element.error(
            "the attribute %s of <%s> is not supported%s"
                .formatted(name, element.tag(), Wording.didYouMean(name, ATTRIBUTES)));
      }
    }
    if (!element.text().isEmpty() && !element.tag().equals("Comment")) {
      throw element.error("<" + element.tag() + "> holds text, where only elements belong");
    }
    Set<String> allowed = CHILDREN.getOrDefault(element.tag(), Set.of());
    for (Element child : element.children()) {
      if (!allowed.contains(child.tag())) {
        throw child.error("<%s> in <%s> is not supported".formatted(child.tag(), element.tag()));
      }
      check(child);
    }
  }
}
