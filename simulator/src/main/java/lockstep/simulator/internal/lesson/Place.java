package lockstep.simulator.internal.lesson;

/** A beat of a lesson. Moving past either end stays there. */
public record Place(Lesson lesson, int slideIndex, int beatIndex) {
  public static Place start(Lesson lesson) {
    return new Place(lesson, 0, 0);
  }

  public Slide slide() {
    return lesson.slides().get(slideIndex);
  }

  public Beat beat() {
    return slide().beats().get(beatIndex);
  }

  public Place next() {
    if (beatIndex + 1 < slide().beats().size()) {
      return atBeat(beatIndex + 1);
    }
    return slideIndex + 1 < lesson.slides().size() ? atSlide(slideIndex + 1) : this;
  }

  public Place previous() {
    if (beatIndex > 0) {
      return atBeat(beatIndex - 1);
    }
    return slideIndex > 0 ? atSlide(slideIndex - 1).lastBeat() : this;
  }

  public Place end() {
    return atSlide(lesson.slides().size() - 1).lastBeat();
  }

  public boolean isStart() {
    return slideIndex == 0 && beatIndex == 0;
  }

  public boolean isEnd() {
    return slideIndex == lesson.slides().size() - 1 && beatIndex == slide().beats().size() - 1;
  }

  public Place atSlide(int index) {
    return new Place(lesson, index, 0);
  }

  public Place atBeat(int index) {
    return new Place(lesson, slideIndex, index);
  }

  private Place lastBeat() {
    return atBeat(slide().beats().size() - 1);
  }
}
