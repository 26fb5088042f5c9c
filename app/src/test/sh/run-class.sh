# Runs a main class from the tests, with no display, after building them if need be. The caller sets $root.
run_class() {
  paths=$root/app/target/test-classpath.txt
  if [ ! -f "$paths" ] || [ -n "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src -newer "$paths" | head -n 1)" ]; then
    (cd "$root" && ./mvnw --batch-mode --quiet -P'!lint' -DskipTests package \
      dependency:build-classpath -Dmdep.outputFile=target/test-classpath.txt >&2)
    touch "$root/app/target/lockstep.jar" "$paths"
  fi
  # This leaves the launcher's own preparation out of what is timed.
  "$root/lockstep" --version >&2
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 ${JAVA_OPTS:-} \
    -Dlockstep.launcher="$root/lockstep" -Dlockstep.project="$root" -Dlockstep.shared="$root/../shared/data" \
    -Dlockstep.home="$root/app/target/test-home" \
    -Dtestfx.robot=glass -Dtestfx.headless=true -Dglass.platform=Monocle -Dmonocle.platform=Headless \
    -Dprism.order=sw -Djava.awt.headless=true -Dheadless.geometry=1600x1000-32 \
    -cp "$root/app/target/test-classes:$root/app/target/classes:$(cat "$paths")" "$@"
}
