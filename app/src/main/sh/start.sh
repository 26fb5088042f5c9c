# Starts the JVM, for the launchers of both a checkout and an installed image.
# They set $java, $jar, and $cache, a folder for what makes the next start faster.

# In an ASCII locale, Java cannot name a file that has accents.
case $(locale charmap 2>/dev/null || true) in
  ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
esac

stem=$cache/$(printf '%s\n' "$java" "$jar" | cksum | tr ' ' -)

# A class-data archive halves the start-up time. A static one is used, since on JDK 17 a dynamic one
# leaves picocli out. Nothing depends on it: if it cannot be made, Java starts without it.
prepare() {
  draft=$stem.$$
  train() {
    "$java" -XX:DumpLoadedClassList="$draft.part" -jar "$jar" "$@" >&2 || true
    sed 's/ id: [0-9]*$//' "$draft.part"
  }
  # A line that is there twice crashes the dump.
  {
    train convert wip -o "$draft.wmod"
    train check "$draft.wmod" --json
    train check wip
    train replay wip wip-violation
    train replay preempt-rt-6.12 cyclictest-wakeup
  } | awk '/^(@|[a-z]+\/)/ && !seen[$0]++' >"$draft.classes"
  "$java" -XX:ErrorFile="$draft.crash" -Xshare:dump -XX:SharedClassListFile="$draft.classes" -XX:SharedArchiveFile="$draft.jsa" -cp "$jar" &&
    mv -f "$draft.jsa" "$stem.jsa"
  # Newer JDKs warn of JavaFX's use of Unsafe unless told otherwise, and older ones refuse the option.
  if "$java" --sun-misc-unsafe-memory-access=allow -version; then
    echo --sun-misc-unsafe-memory-access=allow
  fi >"$draft.options"
  mv -f "$draft.options" "$stem.options"
  rm -f "$draft".*
}

if [ ! -f "$stem.options" ] || [ "$jar" -nt "$stem.options" ] || [ "$java" -nt "$stem.options" ]; then
  if mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    if [ -t 2 ]; then echo "lockstep: preparing for quick starts; this takes a few seconds, once" >&2; fi
    prepare </dev/null >/dev/null 2>&1 || true
  fi
fi

options='--enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable'
case "${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-}" in
  *+Use*GC*) ;;
  *) options="$options -XX:+UseParallelGC" ;;
esac
# With less inlining, the trace readers are compiled much sooner and run about as fast.
case ${1:-} in
  replay | latency) options="$options -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=50" ;;
esac
if [ -s "$stem.options" ]; then options="$options $(cat "$stem.options")"; fi
if [ -t 2 ]; then options="$options -Dlockstep.terminal=true"; fi

set -f
exec "$java" $options -XX:SharedArchiveFile="$stem.jsa" ${JAVA_OPTS:-} -jar "$jar" "$@"
