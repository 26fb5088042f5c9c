package lockstep.model.internal.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lockstep.model.internal.support.Wording;

/**
 * The verdicts on a model.
 *
 * @param events as declared: the cases into which guards split one do not count
 * @param states of the reachable product
 * @param transitions of the reachable product, self-loops included
 * @param findings errors first
 * @param redundant if asked for, the specifications that can each be left out with no effect
 * @param notes what a reader must know about the verdicts, as sentences
 */
public record CheckReport(
    int automata,
    int events,
    BigInteger states,
    BigInteger transitions,
    List<Finding> findings,
    List<String> redundant,
    List<String> notes) {

  public boolean nonblocking() {
    return blocking().isEmpty();
  }

  public Optional<Finding> blocking() {
    return findings.stream().filter(finding -> finding.kind().isBlocking()).findFirst();
  }

  public boolean deterministic() {
    return findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.NONDETERMINISM);
  }

  public boolean controllable() {
    return findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.UNCONTROLLABLE);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }

  /** "5 automata, 7 events, 48 states". */
  public String size() {
    return Wording.count(automata, "automaton", "automata")
        + ", "
        + Wording.count(events, "event")
        + ", "
        + count(states, "state");
  }

  /** "1 state", "137,260,754,729,766 states". */
  public static String count(BigInteger number, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", number, noun, number.equals(BigInteger.ONE) ? "" : "s");
  }
}
