package lockstep.model.internal.format.wmod;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.format.wmod.Declarations.Component;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** The names in force at one place of a module, and the meaning of expressions there. */
final class Namespace {
  private static final int MAX_RANGE = 100_000;

  private final Declarations declared;
  private final String prefix;
  private final @Nullable Namespace outer;
  private final Map<String, Value> names = new HashMap<>();

  /** The scope of a module, whose declarations get {@code prefix} before their names. */
  Namespace(Declarations declared, String prefix) {
    this(declared, prefix, null);
  }

  private Namespace(Declarations declared, String prefix, @Nullable Namespace outer) {
    this.declared = declared;
    this.prefix = prefix;
    this.outer = outer;
  }

  /** Gives a name, or one element of an indexed name, a value in the whole module. */
  void define(Element identifier, Value value) {
    Map<String, Value> module = moduleScope().names;
    String name = identifier.attribute("Name");
    List<Term> indexes = indexes(identifier);
    Value earlier =
        module.putIfAbsent(
            name, indexes.isEmpty() ? value : new Value.EventArray(new LinkedHashMap<>()));
    Value at = module.get(name);
    for (int i = 0; i < indexes.size() && at instanceof Value.EventArray array; i++) {
      earlier =
          array
              .elements()
              .putIfAbsent(
                  indexes.get(i),
                  i + 1 == indexes.size() ? value : new Value.EventArray(new LinkedHashMap<>()));
      at = array.elements().get(indexes.get(i));
    }
    if (earlier != null) {
      throw identifier.error("'" + localName(identifier) + "' is declared twice");
    }
  }

  private Namespace moduleScope() {
    return outer == null ? this : outer.moduleScope();
  }

  private @Nullable Value bound(String name) {
    Value value = names.get(name);
    return value != null || outer == null ? value : outer.bound(name);
  }

  /** Runs {@code body} in the scope of each round of a foreach, or once if a conditional holds. */
  void repeat(Element block, Consumer<Namespace> body) {
    if (block.tag().startsWith("Conditional")) {
      if (constant(block.operand()).holds()) {
        body.accept(this);
      }
      return;
    }
    List<Element> parts = block.operands(block.expressions().size() > 1 ? 2 : 1);
    for (Term value : range(parts.get(0))) {
      var round = new Namespace(declared, prefix, this);
      round.names.put(block.attribute("Name"), value);
      if (parts.size() == 1 || round.constant(parts.get(1)).holds()) {
        body.accept(round);
      }
    }
  }

  String fullName(Element identifier) {
    String name = prefix + localName(identifier);
    declared.budget.spendOnText(name, identifier);
    return name;
  }

  private String localName(Element identifier) {
    if (identifier.tag().equals("QualifiedIdentifier")) {
      return identifier.operands(2).stream().map(this::localName).collect(Collectors.joining("."));
    }
    return identifier.attribute("Name")
        + indexes(identifier).stream()
            .map(index -> "[" + index + "]")
            .collect(Collectors.joining());
  }

  private List<Term> indexes(Element identifier) {
    return identifier.expressions().stream().map(this::constant).toList();
  }

  /** What an identifier is bound to, if it is a constant, an event or an alias. */
  Optional<Value> lookUp(Element identifier) {
    if (identifier.tag().equals("QualifiedIdentifier")) {
      String name = fullName(identifier);
      return declared.events.containsKey(name)
          ? Optional.of(new Value.Events(List.of(name)))
          : Optional.empty();
    }
    Value value = bound(identifier.attribute("Name"));
    if (value == null) {
      return Optional.empty();
    }
    for (Term index : indexes(identifier)) {
      value = element(value, index, identifier);
    }
    return Optional.of(value);
  }

  private Value element(Value array, Term index, Element identifier) {
    Value found = array instanceof Value.EventArray events ? events.elements().get(index) : null;
    if (found == null) {
      throw identifier.error(
          "'" + localName(identifier) + "' has an index that its declaration does not allow");
    }
    return found;
  }

  List<Term> range(Element expression) {
    if (value(expression) instanceof Value.Range range) {
      declared.budget.spend(range.values().size(), expression);
      return range.values();
    }
    throw expression.error(
        "'" + ExpressionText.of(expression) + "' is not a range such as 0..3 or [on, off]");
  }

  Term constant(Element expression) {
    Term term = term(expression);
    if (!term.isConstant()) {
      throw expression.error(
          "'"
              + ExpressionText.of(expression)
              + "' depends on a variable, which is not supported here");
    }
    if (term.equals(Term.Atom.UNDEFINED)) {
      throw expression.error("'" + ExpressionText.of(expression) + "' has no value");
    }
    return term;
  }

  Term term(Element expression) {
    if (value(expression) instanceof Term term) {
      return term;
    }
    throw expression.error(
        "'" + ExpressionText.of(expression) + "' is an event or a range, where a value is needed");
  }

  Value value(Element expression) {
    declared.budget.spend(1, expression);
    return switch (expression.tag()) {
      case "IntConstant" -> number(expression);
      case "EnumSetExpression" -> enumeration(expression);
      case "FunctionCallExpression" -> call(expression);
      case "UnaryExpression", "BinaryExpression" -> operation(expression);
      default -> lookUp(expression).orElseGet(() -> variableOrAtom(expression));
    };
  }

  private static Term number(Element constant) {
    String text = constant.attribute("Value");
    try {
      return new Term.Whole(Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      throw constant.error("'" + text + "' is not a whole number of 32 bits");
    }
  }

  private Value enumeration(Element set) {
    Set<Term> values = new LinkedHashSet<>();
    for (Element item : set.expressions()) {
      String name = item.attribute("Name");
      declared.atoms.add(name);
      values.add(bound(name) instanceof Term.Atom atom ? atom : new Term.Atom(name));
    }
    return new Value.Range(List.copyOf(values));
  }

  private Term variableOrAtom(Element identifier) {
    String name = localName(identifier);
    Component component = declared.components.get(prefix + name);
    if (component != null && component.isVariable()) {
      return new Term.Read(component.name(), false);
    }
    if (declared.atoms.contains(name)) {
      return new Term.Atom(name);
    }
    if (component != null) {
      throw identifier.error(
          "a guard on the state of the automaton '" + name + "' is not supported");
    }
    if (name.equals("true") || name.equals("false")) {
      return name.equals("true") ? Term.Whole.TRUE : Term.Whole.FALSE;
    }
    throw identifier.error(
        "no variable or constant is named '"
            + name
            + "'"
            + Wording.didYouMean(prefix + name, declared.components.keySet()));
  }

  private Value operation(Element expression) {
    String symbol = expression.attribute("Operator");
    List<Term> operands =
        expression.operands(expression.tag().equals("UnaryExpression") ? 1 : 2).stream()
            .map(this::term)
            .toList();
    if (symbol.equals("..")) {
      return interval(expression, operands.get(0), operands.get(operands.size() - 1));
    }
    if (symbol.equals("'")
        && operands.size() == 1
        && operands.get(0) instanceof Term.Read read
        && !read.next()) {
      return new Term.Read(read.variable(), true);
    }
    return apply(symbol, operands, expression);
  }

  private Value interval(Element expression, Term from, Term to) {
    if (!(from instanceof Term.Whole low && to instanceof Term.Whole high)) {
      throw expression.error(
          "the ends of the range '" + ExpressionText.of(expression) + "' must be constant numbers");
    }
    long size = Math.max(0, (long) high.value() - low.value() + 1);
    if (size > MAX_RANGE) {
      throw new LimitException(
          expression.place()
              + ": the range %s..%s has more than the limit of %s"
                  .formatted(low, high, Wording.count(MAX_RANGE, "value")));
    }
    declared.budget.spend(size, expression);
    return new Value.Range(
        IntStream.rangeClosed(low.value(), high.value()).<Term>mapToObj(Term.Whole::new).toList());
  }

  private Term call(Element call) {
    return apply(
        call.attribute("FunctionName"), call.expressions().stream().map(this::term).toList(), call);
  }

  private static Term apply(String symbol, List<Term> operands, Element expression) {
    return Operator.find(symbol, operands.size())
        .orElseThrow(
            () ->
                expression.error(
                    "'%s' is not supported as it is used in '%s'"
                        .formatted(symbol, ExpressionText.of(expression))))
        .of(operands);
  }
}
