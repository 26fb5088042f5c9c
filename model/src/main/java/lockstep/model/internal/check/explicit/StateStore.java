package lockstep.model.internal.check.explicit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/**
 * The states found so far, in layers by their distance from the start. They are spread over shards
 * by hash, so that threads seldom want the same one. A state's id joins its shard and its number.
 */
final class StateStore {
  /** Leaves room for shards of uneven size within the ids of an int. */
  private static final long MAX_STATES = 1_500_000_000;

  private final int width;
  private final int shardBits;
  private final Shard[] shards;

  // Row d holds the size of each shard before layer d.
  private final IntStack layerStarts = new IntStack();

  StateStore(int width) {
    this.width = width;
    int wanted = Math.min(256, 4 * Runtime.getRuntime().availableProcessors());
    shardBits = Integer.SIZE - Integer.numberOfLeadingZeros(wanted - 1);
    shards = new Shard[1 << shardBits];
    Arrays.setAll(shards, unused -> new Shard(width));
    closeLayer();
  }

  int shardCount() {
    return shards.length;
  }

  Shard shard(int number) {
    return shards[number];
  }

  int shardOf(long hash) {
    return (int) (hash >>> (Long.SIZE - shardBits));
  }

  /** Ends a layer: states that come from now on belong to the next. */
  void closeLayer() {
    for (Shard shard : shards) {
      layerStarts.push(shard.size());
    }
  }

  int layers() {
    return (layerStarts.size() >> shardBits) - 1;
  }

  int layerStart(int layer, int shard) {
    return layerStarts.get((layer << shardBits) + shard);
  }

  int layerSize(int layer) {
    int size = 0;
    for (int s = 0; s < shards.length; s++) {
      size += layerStart(layer + 1, s) - layerStart(layer, s);
    }
    return size;
  }

  long size() {
    long size = 0;
    for (Shard shard : shards) {
      size += shard.size();
    }
    return size;
  }

  /** Throws if the store, with {@code moreBytes} beside it, is past the budget. */
  void check(Budget budget, long moreBytes) {
    long bytes = moreBytes + layerStarts.bytes();
    for (Shard shard : shards) {
      bytes += shard.bytes();
    }
    budget.check(bytes);
    if (size() > MAX_STATES) {
      throw new LimitException(
          "the explicit engine holds at most " + Wording.count(MAX_STATES, "state"));
    }
  }

  /** More than any id. */
  int idBound() {
    return Arrays.stream(shards).mapToInt(Shard::size).max().orElse(0) << shardBits;
  }

  int id(int shard, int index) {
    return index << shardBits | shard;
  }

  /** The id of a state that is in the store. */
  int idOf(long[] states, int at) {
    long hash = Shard.hash(states, at, width);
    int shard = shardOf(hash);
    return id(shard, shards[shard].indexOf(states, at, Shard.code(hash)));
  }

  /** The ids of the states that have been claimed. */
  BitSet claimed() {
    var ids = new BitSet(idBound());
    for (int s = 0; s < shards.length; s++) {
      int shard = s;
      shards[s].forEachClaimed(index -> ids.set(id(shard, index)));
    }
    return ids;
  }

  long[] page(int id) {
    return shards[id & (shards.length - 1)].page(id >>> shardBits);
  }

  int offset(int id) {
    return shards[0].offset(id >>> shardBits);
  }

  long[] copy(int id) {
    return Arrays.copyOfRange(page(id), offset(id), offset(id) + width);
  }

  /** The id of the least state of a layer that passes the test, or -1. */
  int least(int layer, IntPredicate test) {
    int least = -1;
    for (int s = 0; s < shards.length; s++) {
      for (int i = layerStart(layer, s), end = layerStart(layer + 1, s); i < end; i++) {
        int id = id(s, i);
        if (test.test(id) && (least < 0 || isLess(id, least))) {
          least = id;
        }
      }
    }
    return least;
  }

  private boolean isLess(int id, int other) {
    int at = offset(id);
    int otherAt = offset(other);
    return Arrays.compareUnsigned(page(id), at, at + width, page(other), otherAt, otherAt + width)
        < 0;
  }
}
