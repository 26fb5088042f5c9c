package lockstep.model.internal.check.explicit;

import java.util.Arrays;

/** A stack of ints that grows by pages, so that it is never copied and wastes little. */
final class IntStack {
  private static final int PAGE_BITS = 8;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  private int[][] pages = new int[1][];
  private int size;

  void push(int value) {
    int page = size >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, page * 2);
    }
    if (pages[page] == null) {
      pages[page] = new int[IN_PAGE + 1];
    }
    pages[page][size++ & IN_PAGE] = value;
  }

  int pop() {
    return get(--size);
  }

  void clear() {
    size = 0;
  }

  int peek() {
    return get(size - 1);
  }

  int get(int index) {
    return pages[index >>> PAGE_BITS][index & IN_PAGE];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  long bytes() {
    return (long) size * Integer.BYTES;
  }
}
