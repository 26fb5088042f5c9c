package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The operators and functions of Supremica's expressions. */
enum Operator {
  AND("&", 2),
  OR("|", 2),
  NOT("!", 1),
  EQUAL("==", 2),
  NOT_EQUAL("!=", 2),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  PLUS("+", 2),
  MINUS("-", 2),
  NEGATE("-", 1),
  TIMES("*", 2),
  DIVIDE("/", 2),
  REMAINDER("%", 2),
  MIN("\\min", 2),
  MAX("\\max", 2),
  IF("\\ite", 3),
  /** Like NOT, but true of what is undefined too. A module cannot spell it. */
  FAILS("", 1);

  private final String symbol;
  private final int arity;

  Operator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  static Optional<Operator> find(String symbol, int arity) {
    return Arrays.stream(values())
        .filter(each -> each.symbol.equals(symbol) && each.takes(arity))
        .findFirst();
  }

  private boolean takes(int operands) {
    return operands == arity || (operands > arity && (this == MIN || this == MAX));
  }

  Term of(Term left, Term right) {
    return of(List.of(left, right));
  }

  /** Applies it, and works out as much as the constant operands allow. */
  Term of(List<Term> operands) {
    Term first = operands.get(0);
    if (this == AND || this == OR) {
      return connect(operands);
    }
    if (this == FAILS) {
      return first.isConstant() ? truth(first.fails()) : new Term.Apply(this, operands);
    }
    if (this == IF) {
      if (first instanceof Term.Atom) {
        return Term.Atom.UNDEFINED;
      }
      return first.isConstant()
          ? operands.get(first.holds() ? 1 : 2)
          : new Term.Apply(this, operands);
    }
    Term last = operands.get(operands.size() - 1);
    if (operands.contains(Term.Atom.UNDEFINED)) {
      return Term.Atom.UNDEFINED;
    }
    if (!operands.stream().allMatch(Term::isConstant)) {
      return new Term.Apply(this, operands);
    }
    if (operands.size() > 2) {
      return operands.stream().reduce(this::of).orElseThrow();
    }
    if (this == EQUAL || this == NOT_EQUAL) {
      return truth(first.equals(last) == (this == EQUAL));
    }
    return first instanceof Term.Whole a && last instanceof Term.Whole b
        ? compute(a.value(), b.value())
        : Term.Atom.UNDEFINED;
  }

  /** AND and OR take any number of operands. One that decides makes the others not matter. */
  private Term connect(List<Term> operands) {
    List<Term> open = new ArrayList<>();
    for (Term operand : operands) {
      if (!(operand instanceof Term.Whole)) {
        open.add(operand);
      } else if (operand.holds() == (this == OR)) {
        return truth(this == OR);
      }
    }
    if (open.isEmpty()) {
      return truth(this == AND);
    }
    return open.stream().allMatch(Term::isConstant)
        ? Term.Atom.UNDEFINED
        : new Term.Apply(this, open);
  }

  private Term compute(long a, long b) {
    return switch (this) {
      case NOT -> truth(a == 0);
      case LESS -> truth(a < b);
      case AT_MOST -> truth(a <= b);
      case GREATER -> truth(a > b);
      case AT_LEAST -> truth(a >= b);
      case PLUS -> whole(a + b);
      case MINUS -> whole(a - b);
      case NEGATE -> whole(-a);
      case TIMES -> whole(a * b);
      case DIVIDE -> b == 0 ? Term.Atom.UNDEFINED : whole(a / b);
      case REMAINDER -> b == 0 ? Term.Atom.UNDEFINED : whole(a % b);
      case MIN -> whole(Math.min(a, b));
      case MAX -> whole(Math.max(a, b));
      case AND, OR, IF, FAILS, EQUAL, NOT_EQUAL -> throw new IllegalStateException(name());
    };
  }

  private static Term whole(long value) {
    return value == (int) value ? new Term.Whole((int) value) : Term.Atom.UNDEFINED;
  }

  private static Term truth(boolean value) {
    return value ? Term.Whole.TRUE : Term.Whole.FALSE;
  }
}
