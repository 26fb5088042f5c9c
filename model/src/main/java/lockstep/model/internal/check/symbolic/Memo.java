package lockstep.model.internal.check.symbolic;

/** Remembers results by three ints. It grows with use up to a cap, and forgets on a collision. */
final class Memo {
  static final int MISSING = -1;

  private static final int ROW = 4;
  private static final int MAX_ROWS = 1 << 24;

  // Rows of operation, two operands and result. An empty row has operation 0, which none uses.
  private int[] rows = new int[ROW << 12];
  private int stored;

  int get(int operation, int first, int second) {
    int at = place(operation, first, second);
    return rows[at] == operation && rows[at + 1] == first && rows[at + 2] == second
        ? rows[at + 3]
        : MISSING;
  }

  int put(int operation, int first, int second, int result) {
    if (++stored > rows.length / ROW / 2 && rows.length / ROW < MAX_ROWS) {
      grow();
    }
    write(operation, first, second, result);
    return result;
  }

  long bytes() {
    return (long) rows.length * Integer.BYTES;
  }

  private void write(int operation, int first, int second, int result) {
    int at = place(operation, first, second);
    rows[at] = operation;
    rows[at + 1] = first;
    rows[at + 2] = second;
    rows[at + 3] = result;
  }

  private void grow() {
    int[] old = rows;
    rows = new int[old.length * 2];
    for (int at = 0; at < old.length; at += ROW) {
      if (old[at] != 0) {
        write(old[at], old[at + 1], old[at + 2], old[at + 3]);
      }
    }
  }

  private int place(int operation, int first, int second) {
    long hash = (((long) first << 32) + second) * 0x9E3779B97F4A7C15L + operation;
    hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
    return ((int) (hash >>> 32) & (rows.length / ROW - 1)) * ROW;
  }
}
