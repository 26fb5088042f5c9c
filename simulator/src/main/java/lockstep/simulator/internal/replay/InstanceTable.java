package lockstep.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.inference.StateSpace;
import org.jspecify.annotations.Nullable;

/** The instances by key. A copy shares them until either side changes one. */
final class InstanceTable {
  private static final int FIRST_SLOTS = 16;

  private @Nullable Instance[] slots = new Instance[FIRST_SLOTS];
  private int size;
  private Object owner = new Object();
  private long ownBytes;

  /** The instance, which must not be changed, or null. */
  @Nullable Instance peek(long key) {
    return slots[slotOf(key)];
  }

  /** The instance if it is fit to be changed as it is, otherwise null. */
  @Nullable Instance own(long key) {
    Instance instance = peek(key);
    return instance != null && instance.owner == owner ? instance : null;
  }

  /** The instance, fit to be changed and to move in this space, or null. */
  @Nullable Instance find(long key, StateSpace space) {
    int slot = slotOf(key);
    Instance instance = slots[slot];
    return instance == null || instance.owner == owner ? instance : unshare(slot, instance, space);
  }

  private Instance unshare(int slot, Instance shared, StateSpace space) {
    var instance = new Instance(shared, owner);
    instance.states = shared.states == null ? null : space.adopt(shared.states);
    slots[slot] = instance;
    ownBytes += instance.bytes();
    return instance;
  }

  Instance create(long key, Tables tables) {
    if (2 * ++size > slots.length) {
      List<Instance> all = all();
      slots = new Instance[2 * slots.length];
      all.forEach(each -> slots[slotOf(each.key)] = each);
    }
    var instance = new Instance(key, owner, tables);
    slots[slotOf(key)] = instance;
    ownBytes += instance.bytes();
    return instance;
  }

  void clear() {
    slots = new Instance[FIRST_SLOTS];
    size = 0;
    ownBytes = 0;
  }

  List<Instance> all() {
    return Arrays.stream(slots).filter(Objects::nonNull).toList();
  }

  /** About how much memory a copy would keep that the last one does not. */
  long bytesToCopy() {
    return ownBytes + 4L * slots.length;
  }

  InstanceTable copy() {
    var copy = new InstanceTable();
    copy.slots = slots.clone();
    copy.size = size;
    owner = new Object();
    ownBytes = 0;
    return copy;
  }

  private int slotOf(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 1);
    for (Instance at = slots[slot]; at != null && at.key != key; at = slots[slot]) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
