package lockstep.model.internal.check.explicit;

import java.util.Arrays;

/** One thread's states on their way to the shards, which take them in batches. */
final class Outbox {
  static final int BATCH = 256;

  /** The arrival of a state that a search starts from. */
  static final int NO_EVENT = -1;

  /** States for one shard, each with the code of its hash and the event that led to it. */
  static final class Batch {
    final long[] states;
    final int[] codes = new int[BATCH];
    final int[] arrivals = new int[BATCH];
    int size;

    private Batch(int width) {
      states = new long[BATCH * width];
    }
  }

  /** What a shard is to do with a batch. */
  interface Delivery {
    void to(Shard shard, Batch batch);
  }

  private final StateStore store;
  private final Delivery delivery;
  private final int width;
  private final Batch[] batches;

  Outbox(StateStore store, int width, Delivery delivery) {
    this.store = store;
    this.width = width;
    this.delivery = delivery;
    batches = new Batch[store.shardCount()];
    Arrays.setAll(batches, unused -> new Batch(width));
  }

  /** Queues the first {@code count} states. */
  void send(long[] states, int count, int arrival) {
    for (int i = 0, at = 0; i < count; i++, at += width) {
      long hash = Shard.hash(states, at, width);
      int shard = store.shardOf(hash);
      Batch batch = batches[shard];
      int place = batch.size++;
      Packing.copy(states, at, batch.states, place * width, width);
      batch.codes[place] = Shard.code(hash);
      batch.arrivals[place] = arrival;
      if (place == BATCH - 1) {
        flush(shard);
      }
    }
  }

  void flush() {
    for (int shard = 0; shard < batches.length; shard++) {
      if (batches[shard].size > 0) {
        flush(shard);
      }
    }
  }

  private void flush(int shard) {
    delivery.to(store.shard(shard), batches[shard]);
    batches[shard].size = 0;
  }
}
