package lockstep.app.ide.board;

/** How often each transition was taken. */
@FunctionalInterface
public interface Heat {
  long count(String automaton, String state, String event);
}
