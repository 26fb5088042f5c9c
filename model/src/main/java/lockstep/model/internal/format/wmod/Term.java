package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A guard or a part of one, with every constant worked out. True is 1 and false is 0. */
sealed interface Term extends Value {
  record Whole(int value) implements Term {
    static final Term TRUE = new Whole(1);
    static final Term FALSE = new Whole(0);

    @Override
    public String toString() {
      return Integer.toString(value);
    }
  }

  /** A value of an enumeration. */
  record Atom(String name) implements Term {
    /** What a division by zero, an overflow or arithmetic on a name gives. No guard holds by it. */
    static final Term UNDEFINED = new Atom("");

    @Override
    public String toString() {
      return name;
    }
  }

  /** A variable's value before the event, or after it if {@code next}. */
  record Read(String variable, boolean next) implements Term {}

  /** Made by {@link Operator#of}, so at least one operand is not constant. */
  record Apply(Operator operator, List<Term> operands) implements Term {}

  default boolean isConstant() {
    return this instanceof Whole || this instanceof Atom;
  }

  default boolean holds() {
    return this instanceof Whole whole && whole.value() != 0;
  }

  /** Whether it is known not to hold, whatever the variables are. */
  default boolean fails() {
    return isConstant() && !holds();
  }

  default Term with(Read read, Term value) {
    if (this instanceof Apply apply) {
      List<Term> operands = new ArrayList<>(apply.operands().size());
      boolean changed = false;
      for (Term operand : apply.operands()) {
        Term replaced = operand.with(read, value);
        changed |= !replaced.equals(operand);
        operands.add(replaced);
      }
      return changed ? apply.operator().of(operands) : this;
    }
    return equals(read) ? value : this;
  }

  /**
   * What it demands a variable's next value to be, if it says so outright from the values before.
   */
  default Optional<Term> demands(Read next) {
    if (!(this instanceof Apply apply)) {
      return Optional.empty();
    }
    List<Term> operands = apply.operands();
    if (apply.operator() == Operator.AND) {
      return operands.stream().flatMap(operand -> operand.demands(next).stream()).findFirst();
    }
    return apply.operator() == Operator.EQUAL && operands.contains(next)
        ? operands.stream()
            .filter(operand -> operand.reads().stream().noneMatch(Read::next))
            .findFirst()
        : Optional.empty();
  }

  /** How many operators and operands it has. */
  default int size() {
    return this instanceof Apply apply
        ? 1 + apply.operands().stream().mapToInt(Term::size).sum()
        : 1;
  }

  default Set<Read> reads() {
    Set<Read> reads = new LinkedHashSet<>();
    if (this instanceof Read read) {
      reads.add(read);
    } else if (this instanceof Apply apply) {
      apply.operands().forEach(operand -> reads.addAll(operand.reads()));
    }
    return reads;
  }
}
