package lockstep.app.document;

import java.util.ArrayDeque;
import java.util.Deque;

/** Unlimited undo and redo. A new revision clears what could be redone. */
public final class History {
  private final Deque<Revision> past = new ArrayDeque<>();
  private final Deque<Revision> future = new ArrayDeque<>();
  private Revision current;

  History(Revision first) {
    current = first;
  }

  public Revision current() {
    return current;
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    move(past, future);
  }

  public void redo() {
    move(future, past);
  }

  private void move(Deque<Revision> from, Deque<Revision> to) {
    if (!from.isEmpty()) {
      to.push(current);
      current = from.pop();
    }
  }

  void add(Revision next) {
    if (!next.text().equals(current.text())) {
      past.push(current);
      future.clear();
      current = next;
    }
  }

  /** Changes the current revision without making a step of it. */
  void amend(Revision replacement) {
    if (!replacement.text().equals(current.text())) {
      future.clear();
    }
    current = replacement;
  }
}
