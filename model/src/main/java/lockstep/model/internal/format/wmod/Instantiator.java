package lockstep.model.internal.format.wmod;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.format.wmod.Declarations.Component;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;

/** Unrolls a module's foreach blocks and instances, and collects all that they declare. */
final class Instantiator {
  private static final int MAX_NESTING = 20;
  private static final int MAX_BLOCKS = 100;
  private static final int MAX_INDEXES = 20;

  private final Declarations declared;
  private final EventLists eventLists;
  private final Map<String, Element> modules = new HashMap<>();
  private final Set<String> instances = new HashSet<>();
  private int nesting;
  private int blocks;

  /** What an instance passes for a parameter. */
  private record Argument(Value value, Element binding) {}

  Instantiator(Declarations declared) {
    this.declared = declared;
    eventLists = new EventLists(declared);
  }

  /** Declares a module that stands alone: its parameters keep their defaults. */
  void declare(Element module, Source source) {
    declare(module, source, "", new HashMap<>());
  }

  private void declare(
      Element module, Source source, String prefix, Map<String, Argument> arguments) {
    var scope = new Namespace(declared, prefix);
    declareAtoms(module);
    for (Element alias : module.inside("ConstantAliasList")) {
      Value value =
          argument(alias, arguments)
              .orElseGet(() -> scope.value(alias.required("ConstantAliasExpression").operand()));
      if (value instanceof Term term && !term.isConstant()) {
        throw alias.error("a constant or parameter that depends on a variable is not supported");
      }
      scope.define(alias.identifier(), value);
    }
    for (Element event : module.inside("EventDeclList")) {
      scope.define(
          event.identifier(),
          argument(event, arguments).orElseGet(() -> declareEvent(event, scope)));
    }
    arguments.forEach(
        (name, argument) -> {
          throw argument
              .binding()
              .error(source.fileName() + " has no parameter named '" + name + "'");
        });
    declareAliases(module.inside("EventAliasList"), scope);
    declareComponents(module.inside("ComponentList"), scope, source);
  }

  /** The values of an enumeration may be used before it, and outside its module. */
  private void declareAtoms(Element element) {
    declared.budget.spend(nesting == 0 ? 0 : 1, element);
    if (element.tag().equals("EnumSetExpression")) {
      element.children().forEach(item -> declared.atoms.add(item.attribute("Name")));
    } else if (!element.tag().equals("Graph")) {
      element.children().forEach(this::declareAtoms);
    }
  }

  /** Takes the argument for a declaration out of those that are left. */
  private Optional<Value> argument(Element declaration, Map<String, Argument> arguments) {
    String scope = declaration.attribute("Scope", "LOCAL");
    if (scope.equals("LOCAL")) {
      return Optional.empty();
    }
    String name = declaration.identifier().attribute("Name");
    Argument argument = arguments.remove(name);
    if (argument == null
        && nesting > 0
        && scope.equals("REQUIRED_PARAMETER")
        && !Declarations.isStandard(name)) {
      throw declaration.error(
          "an instance of this module gives no value for the required parameter '" + name + "'");
    }
    return Optional.ofNullable(argument).map(Argument::value);
  }

  private Value declareEvent(Element declaration, Namespace scope) {
    declared.noteAttributes(declaration);
    if (!declaration.flag("Observable", true)) {
      declared.warn(
          declaration, "no check depends on which events are unobservable, and that is not kept");
    }
    String local = declaration.identifier().attribute("Name");
    boolean standard = Declarations.isStandard(local);
    List<List<Term>> ranges = declaration.inside("RangeList").stream().map(scope::range).toList();
    if (ranges.size() > MAX_INDEXES) {
      throw declaration.error("an event has more than the limit of " + MAX_INDEXES + " indexes");
    }
    return declareElements(
        declaration, standard ? local : scope.fullName(declaration.identifier()), ranges);
  }

  private Value declareElements(Element declaration, String name, List<List<Term>> ranges) {
    declared.budget.spend(5, declaration);
    declared.budget.spendOnText(name, declaration);
    if (!ranges.isEmpty()) {
      Map<Term, Value> elements = new LinkedHashMap<>();
      for (Term index : ranges.get(0)) {
        elements.put(
            index,
            declareElements(
                declaration, name + "[" + index + "]", ranges.subList(1, ranges.size())));
      }
      return new Value.EventArray(elements);
    }
    String kind = declaration.attribute("Kind");
    switch (kind.toUpperCase(Locale.ROOT)) {
      case "PROPOSITION" -> declared.propositions.add(name);
      case "CONTROLLABLE", "UNCONTROLLABLE" -> {
        if (declared.propositions.contains(name)
            || declared.events.put(name, new Event(name, kind.equalsIgnoreCase("CONTROLLABLE"), ""))
                != null) {
          throw declaration.error("'" + name + "' is declared twice");
        }
      }
      default -> throw declaration.error("the kind of event '" + kind + "' is not supported");
    }
    return new Value.Events(List.of(name));
  }

  private void declareAliases(List<Element> aliases, Namespace scope) {
    for (Element alias : aliases) {
      if (alias.tag().equals("EventAlias")) {
        scope.define(alias.identifier(), eventList(alias.required("EventListExpression"), scope));
      } else {
        scope.repeat(alias, round -> declareAliases(alias.inside("EventAliasList"), round));
      }
    }
  }

  private Value eventList(Element list, Namespace scope) {
    return new Value.Events(eventLists.resolve(list.children(), scope));
  }

  private void declareComponents(List<Element> components, Namespace scope, Source source) {
    for (Element component : components) {
      declared.budget.spend(20, component);
      switch (component.tag()) {
        case "Instance" -> instantiate(component, scope, source);
        case "SimpleComponent", "VariableComponent" -> {
          String name = scope.fullName(component.identifier());
          if (declared.components.put(name, new Component(name, component, scope)) != null) {
            throw component.error("more than one automaton or variable is named '" + name + "'");
          }
        }
        default -> {
          if (++blocks > MAX_BLOCKS) {
            throw component.error("blocks are nested deeper than the limit of " + MAX_BLOCKS);
          }
          scope.repeat(
              component,
              round -> declareComponents(component.inside("ComponentList"), round, source));
          blocks--;
        }
      }
    }
  }

  private void instantiate(Element instance, Namespace scope, Source source) {
    String name = scope.fullName(instance.identifier());
    if (!instances.add(name)) {
      throw instance.error("more than one instance is named '" + name + "'");
    }
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (Element binding : instance.all("ParameterBinding")) {
      Value value =
          binding
              .child("EventListExpression")
              .map(list -> eventList(list, scope))
              .orElseGet(() -> scope.value(binding.operand()));
      if (arguments.put(binding.attribute("Name"), new Argument(value, binding)) != null) {
        throw binding.error("the parameter '" + binding.attribute("Name") + "' is given twice");
      }
    }
    if (++nesting > MAX_NESTING) {
      throw instance.error(
          "instances are nested deeper than the limit of "
              + MAX_NESTING
              + "; does a module instantiate itself?");
    }
    Source file = source.sibling(instance.attribute("ModuleName") + ".wmod");
    declare(module(file, instance), file, name + ".", arguments);
    nesting--;
  }

  private Element module(Source file, Element instance) {
    try {
      return modules.computeIfAbsent(file.name(), unused -> ModuleParser.parse(file));
    } catch (InputException e) {
      throw instance.error("the module of this instance cannot be read: " + e.getMessage());
    }
  }
}
