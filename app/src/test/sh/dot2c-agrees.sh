#!/bin/sh
# Shows that the kernel's dot2c reads Lockstep's DOT to the table that Lockstep writes itself.
# DOT2C is tools/verification/dot2/dot2c in a kernel tree, such as Debian's linux-source-6.1.
set -eu

if [ $# -lt 2 ]; then
  echo "usage: $0 DOT2C MODEL..." >&2
  exit 2
fi
lockstep=${LOCKSTEP:-$(dirname "$0")/../../../../lockstep}
dot2c=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The declarations without their spacing. The table is const in 6.12, but not in 6.1.
tokens() {
  sed -n 's/^static const/static/; /^enum states/,$p' "$1" | tr -d ' \t\n'
}

for model in "$@"; do
  $lockstep convert "$model" --compose -o "$work/model.dot" 2>"$work/log" || { cat "$work/log" >&2; exit 2; }
  $lockstep compare "$model" "$work/model.dot" >/dev/null
  $lockstep convert "$work/model.dot" -o "$work/ours.h"
  PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$(dirname "$dot2c")/.. python3 "$dot2c" "$work/model.dot" >"$work/theirs.h"
  tokens "$work/ours.h" >"$work/ours"
  tokens "$work/theirs.h" >"$work/theirs"
  if ! test -s "$work/ours" || ! cmp -s "$work/ours" "$work/theirs"; then
    echo "$model: the tables differ" >&2
    exit 1
  fi
  echo "$model: the same table"
done
