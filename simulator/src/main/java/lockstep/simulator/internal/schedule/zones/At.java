package lockstep.simulator.internal.schedule.zones;

/** A time: so many ticks after one of a zone's points. */
record At(int point, long offset) {
  At plus(long ticks) {
    return new At(point, offset + ticks);
  }
}
