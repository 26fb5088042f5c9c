package lockstep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses every offered method. Later releases add to this test, and change nothing in it. */
class LockstepModelTest {
  private static final String DOOR =
      """
      lockstep 1
      event open, close, slam
      spec door
        state shut initial marked
        state ajar
        state broken
        shut -> ajar: open
        ajar -> shut: close
        ajar -> broken: slam
      """;

  @TempDir Path folder;

  @Test
  void checks() throws IOException {
    LockstepModel door = LockstepModel.read(Files.writeString(folder.resolve("door.lks"), DOOR));
    CheckResult result = door.check();
    assertThat(door.warnings()).isEmpty();
    assertThat(result.holds()).isFalse();
    assertThat(result.states()).isEqualTo(3);
    assertThat(result.transitions()).isEqualTo(3);
    CheckResult.Problem problem = result.problems().get(0);
    assertThat(problem.kind()).isEqualTo("blocking");
    assertThat(problem.message()).isNotBlank();
    assertThat(problem.trace()).contains(List.of("open", "slam"));
  }

  @Test
  void steps() {
    StepResult result = LockstepModel.parse(DOOR).step(List.of("open", "open"));
    assertThat(result.accepted()).isFalse();
    assertThat(result.steps()).isEqualTo(1);
    assertThat(result.enabled()).containsExactly("close", "slam");
    assertThat(result.blockedBy()).containsExactly("door");
  }

  @Test
  void replays() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace"), "open\nclose\nclose\n");
    TraceResult result = LockstepModel.parse(DOOR).replay(trace);
    assertThat(result.steps()).isEqualTo(2);
    assertThat(result.violationCount()).isEqualTo(1);
    assertThat(result.notices()).isNotNull();
    TraceResult.Refusal refusal = result.violations().get(0);
    assertThat(refusal.line()).isEqualTo(3);
    assertThat(refusal.event()).isEqualTo("close");
    assertThat(refusal.blockedBy()).containsExactly("door");
    assertThat(refusal.explanation()).contains("shut");
  }

  @Test
  void badInputAndAReplayThatCheckedNothingThrow() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty"));
    assertThatThrownBy(() -> LockstepModel.parse(DOOR).replay(empty, 1))
        .isInstanceOf(LockstepException.class);
    LockstepException failure =
        catchThrowableOfType(LockstepException.class, () -> LockstepModel.parse(DOOR + "oops"));
    assertThat(failure).hasMessageContaining(":10:");
    assertThat(failure.isLimit()).isFalse();
  }
}
