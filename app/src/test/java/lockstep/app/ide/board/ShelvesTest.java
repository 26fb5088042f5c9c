package lockstep.app.ide.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lockstep.app.diagram.geometry.Rect;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShelvesTest {
  @Property(seed = "1", tries = 200)
  void cardsStayInsideAndApartAndNoneComesAboveALeadingOne(@ForAll long seed) {
    var random = new Random(seed);
    List<Shelves.Need> needs =
        Stream.generate(
                () ->
                    new Shelves.Need(
                        100 + random.nextInt(200),
                        new Rect(0, 0, 60 + random.nextInt(1200), 60 + random.nextInt(700))))
            .limit(1 + random.nextInt(20))
            .toList();
    int leading = random.nextInt(needs.size() + 1);
    List<Rect> places = new Shelves(needs, 780, 340, leading).places(0.8);
    for (int i = 0; i < places.size(); i++) {
      Rect place = places.get(i);
      assertThat(place.right()).isLessThan(780.001);
      assertThat(place.height()).isLessThan(340.001);
      assertThat(places.subList(0, i)).noneMatch(place::intersects);
      if (i >= leading) {
        assertThat(places.subList(0, leading)).allMatch(leader -> leader.y() <= place.y());
      }
    }
  }
}
