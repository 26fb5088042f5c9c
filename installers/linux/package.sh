# The Linux part of ../build, which sets the variables.

"${jdk}jpackage" --type app-image --name lockstep "${about[@]}" "${contents[@]}" --icon "$icon"
image=target/lockstep

# A script takes the native launcher's place, to start as a checkout does: with JAVA_OPTS, a class-data
# archive and a locale that can name any file.
install -m 755 linux/lockstep $image/bin/lockstep
install -m 644 ../app/src/main/sh/start.sh $image/lib/start.sh
rm -f $image/lib/libapplauncher.so

# Laid out as /usr/share is; the package links each file there.
share=$image/lib/share
install -D -m 644 linux/lockstep.desktop $share/applications/lockstep.desktop
install -D -m 644 linux/mime.xml $share/mime/packages/lockstep.xml
install -D -m 644 "$icon" $share/icons/hicolor/256x256/apps/lockstep.png
mkdir -p $share/man/man1 $share/bash-completion/completions

# The man page and the completion are made from the commands' own help, so they cannot go stale.
ask() { $image/lib/runtime/bin/java -Dpicocli.ansi=false -jar $image/lib/app/lockstep.jar "$@"; }
commands=$(ask --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
completion=$share/bash-completion/completions/lockstep
{
  echo "declare -gA _lockstep_options=()"
  echo "_lockstep_commands='$(echo $commands)'"
  echo "_lockstep_examples='$(ask examples | awk '/^  [^ ]/ { printf "%s ", $1 }')'"
} >$completion
{
  sed "s/@VERSION@/$version/" linux/lockstep.1
  echo .SH COMMANDS
  for command in $commands; do
    help=$(ask "$command" --help)
    printf '.SS %s\n.nf\n%s\n.fi\n' "$command" "$(sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e 's/^/\\\&/' <<<"$help")"
    echo "_lockstep_options[$command]='$(grep -oE '^ +(-., )?--[a-z-]+' <<<"$help" | grep -oE -- '--[a-z-]+' | tr '\n' ' ')'" >>$completion
  done
} | gzip -9n >$share/man/man1/lockstep.1.gz
cat linux/completion.bash >>$completion
chmod -R u+w,go+rX,go-w $image

tar -C target --owner=0 --group=0 -czf "target/lockstep-$version-linux-$(uname -m).tar.gz" lockstep

if ! command -v dpkg-deb >/dev/null || ! command -v fakeroot >/dev/null; then
  echo "The .deb was not built: it needs dpkg-deb and fakeroot (sudo apt install dpkg fakeroot)." >&2
  return
fi
# jpackage finds the runtime's libraries by itself, but not those that JavaFX loads later.
"${jdk}jpackage" --type deb --name lockstep "${about[@]}" --app-image $image --resource-dir linux/deb \
  --license-file ../LICENSE --linux-app-category devel --linux-deb-maintainer lockstep@localhost \
  --linux-package-deps "libgtk-3-0 | libgtk-3-0t64, libxtst6, libpangoft2-1.0-0, fontconfig, fonts-dejavu-core"
