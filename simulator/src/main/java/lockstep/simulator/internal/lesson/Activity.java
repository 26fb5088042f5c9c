package lockstep.simulator.internal.lesson;

/** Work that a step hands to the student. */
public sealed interface Activity permits Exercise, Diagnosis {}
