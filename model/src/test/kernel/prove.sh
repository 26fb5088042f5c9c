#!/bin/bash
# Proves the generated monitors against real kernels. Too slow for the default test run.
#
#   prove.sh WORK module    builds modules, loads them in an emulated PREEMPT_RT guest, unloads them
#   prove.sh WORK 6.1       compiles the in-tree forms in Debian's linux-source-6.1
#   prove.sh WORK 6.12      the same in linux-source-6.12
#
# On Debian 12, x86-64, after:
#   apt-get install build-essential flex bison bc libelf-dev cpio busybox-static qemu-system-x86 python3 \
#       linux-image-rt-amd64 linux-headers-rt-amd64 linux-source-6.1 linux-source-6.12
#
# KDIR and KERNEL name other headers and their kernel image; CPUS the guest's CPUs (default: 1),
# MODELS more files to try dot2c on, and LOCKSTEP another launcher.
set -euo pipefail

fail() { echo "FAILED: $*" >&2; exit 1; }
[ $# = 2 ] || fail "usage: prove.sh WORK module|6.1|6.12"
here=$(cd "$(dirname "$0")" && pwd)
lockstep=${LOCKSTEP:-$here/../../../../lockstep}
mkdir -p "$1"
work=$(cd "$1" && pwd)
target=$2
out=$work/proof-$target
rm -rf "$out"
mkdir "$out"

generate() { # NAME MODEL [OPTION...]
	"$lockstep" monitor "${@:2}" --name "$1" --target "$target" -o "$out/$1" > /dev/null
}

# A model whose binding tests every field of the known tracepoints that match a pattern.
catalogue_model() {
	printf 'lockstep 1\nevent seen\nspec any\n  state s initial marked\n  s -> s: seen\nbinding per_task\n'
	awk -v wanted="$1" '
		/^context/ { count = split("sched_waking", names) }
		/^tracepoint/ { sub(/^tracepoint /, ""); sub(/ \|.*/, ""); count = split($0, names)
			for (i = 1; i <= count; i++) if (names[i] ~ wanted) print "  on " names[i] " emit seen start_run" }
		/^  / { for (i = 1; i <= count; i++) if (names[i] ~ wanted)
			print "  on " names[i] " if " $2 ($1 == "text" ? " ~ \"*a*\"" : " > 0") " emit seen" ($1 == "task" ? " key " $2 : "") }
	' "$here/../../main/resources/lockstep/model/internal/monitor/tracepoints.txt"
}

prove_in_tree() {
	local tree=$work/linux-source-$target objects=() options=() name
	[ -d "$tree" ] || tar xf "/usr/src/linux-source-$target.tar.xz" -C "$work"
	catalogue_model . > "$out/catalogue.lks"
	generate my_wwnr wwnr
	generate my_wip wip
	generate my_global "$here/interrupts.lks" --type global
	generate my_catalogue "$out/catalogue.lks"
	generate my_blanks preempt-rt
	for name in my_wwnr my_wip my_global my_catalogue my_blanks; do
		sh "$out/$name/install.sh" "$tree"
		objects+=("kernel/trace/rv/monitors/$name/$name.o")
		options+=(-e "RV_MON_${name^^}")
	done
	cd "$tree"
	[ -f .config ] || make -s tinyconfig > /dev/null
	scripts/config -e 64BIT -e SMP -e PRINTK -e PREEMPT -e FTRACE -e PREEMPT_TRACER -e IRQSOFF_TRACER \
		-e PROC_FS -e SCHEDSTATS -e DEBUG_KERNEL -e RV -e WERROR "${options[@]}"
	make -s olddefconfig
	make -s kernel/trace/rv/
	# Nothing is linked here, so look: each monitor's trace events must be defined in rv.o.
	nm kernel/trace/rv/rv.o > "$out/rv.symbols"
	for object in "${objects[@]}"; do
		name=$(basename "$object" .o)
		[ -f "$object" ] || fail "$object was not built"
		grep -q " D __tracepoint_error_$name\$" "$out/rv.symbols" || fail "$name has no trace events"
	done
	compare_with_dot2c "$tree/tools/verification"
	echo "PASSED: ${#objects[@]} monitors compile in Linux $(make -s kernelversion) with -Werror"
}

essence() { sed -n '/^enum states/,$p' | sed 's/static const/static/' | tr -d ' \t\n'; }

# The tree's own dot2c must read our DOT to the table that we write.
compare_with_dot2c() {
	local model count=0
	for model in wip wwnr swa washer-dryer "$1"/models/*.dot ${MODELS:-}; do
		local compose=()
		[ "$model" != washer-dryer ] || compose=(--compose)
		"$lockstep" convert "$model" "${compose[@]}" -o "$out/table.dot" > /dev/null 2>&1
		"$lockstep" convert "$model" -o "$out/table.h" > /dev/null
		PYTHONPATH=$1 python3 -B "$1/dot2/dot2c" "$out/table.dot" > "$out/dot2c.h"
		[ "$(essence < "$out/table.h")" = "$(essence < "$out/dot2c.h")" ] || fail "dot2c reads $model otherwise"
		count=$((count + 1))
	done
	echo "dot2c gives the same table for $count models."
}

expect() { grep -aEq -- "$1" "$out/console.txt" || fail "the guest never printed: $1"; }

prove_module() {
	local headers kernel module root=$out/root
	headers=${KDIR:-$(printf '%s\n' /usr/src/linux-headers-*-rt-amd64 | sort -V | tail -1)}
	kernel=${KERNEL:-/boot/vmlinuz-${headers##*/linux-headers-}}
	catalogue_model '^(sched|softirq|tasklet|irq_handler|irq_work|local|call|resch|nmi)' > "$out/catalogue.lks"
	generate wwnr wwnr
	generate wip wip
	generate per_cpu "$here/interrupts.lks"
	generate global "$here/interrupts.lks" --type global
	generate catalogue "$out/catalogue.lks"
	generate blanks preempt-rt
	mkdir -p "$root"/{bin,dev,proc,sys}
	for module in wwnr wip per_cpu global catalogue blanks; do
		make -s -C "$out/$module" KDIR="$headers" KCFLAGS=-Werror CONFIG_DEBUG_INFO_BTF_MODULES=
		strip --strip-debug -o "$root/$module.ko" "$out/$module/$module.ko"
	done
	cp "$(command -v busybox)" "$root/bin"
	gcc -O1 -static -o "$root/bin/nap" "$here/nap.c"
	install -m 755 "$here/guest-init" "$root/init"
	(cd "$root" && find . | cpio -o -H newc --quiet) > "$out/initrd"

	timeout 1500 qemu-system-x86_64 -accel tcg -nic none -nodefaults -display none -no-reboot \
		-m 512 -smp "${CPUS:-1}" -kernel "$kernel" -initrd "$out/initrd" \
		-serial "file:$out/console.txt" -serial "file:$out/trace.gz" \
		-append 'console=ttyS0 quiet panic=-1 tsc=reliable no_timer_check cryptomgr.notests'
	tr -d '\r' < "$out/console.txt" | sed '/Kernel panic/q'

	expect 'PREEMPT_RT'
	expect 'error_wwnr: [0-9]+: event wakeup not expected in the state running'
	expect '\] wwnr: [0-9]+: event wakeup not expected'
	expect 'wwnr: stopped after [1-9][0-9]* violations'
	expect 'wwnr: reaction must be none, printk or panic'
	expect 'wip: this kernel has no tracepoint preempt_disable; it needs CONFIG_PREEMPT_TRACER'
	expect 'blanks.c has blanks to fill in'
	expect 'error_per_cpu: cpu [0-9]+: event softirq_raised .*: no_softirq_from_ticks refuses it in ticking'
	expect 'error_global: event softirq_raised'
	expect 'catalogue: stopped after 0 violations'
	expect 'modules left: 0, kernel warnings: 0'
	expect 'Kernel panic - not syncing: wwnr: [0-9]+: event wakeup'
	compare_with_replay
	echo "PASSED: the modules ran in $(basename "$kernel")"
}

# Tasks born during the recording are seen whole by both the module and a replay.
compare_with_replay() {
	local first
	first=$(sed -n 's/^recording after pid \([0-9]*\).*/\1/p' "$out/console.txt")
	gunzip < "$out/trace.gz" > "$out/trace.txt"
	sed -n 's/.* error_wwnr: \([0-9]*\): event \([a-z_]*\) .*/\1 \2/p' "$out/trace.txt" |
		awk -v first="$first" '$1 > first' > "$out/by-module.txt"
	grep -av ' error_wwnr: ' "$out/trace.txt" | { "$lockstep" replay wwnr - --json || [ $? = 1 ]; } |
		grep -o '"pid": *[0-9]*, *"event": *"[a-z_]*"' | tr -d '":,' | sed 's/pid *//; s/ *event */ /' |
		awk -v first="$first" '$1 > first' > "$out/by-replay.txt"
	[ -s "$out/by-module.txt" ] || fail "no new task had a violation"
	diff <(sort "$out/by-module.txt") <(sort "$out/by-replay.txt") || fail "a replay disagrees with the module"
	echo "The module and a replay of the guest's trace found the same $(wc -l < "$out/by-module.txt") violations."
}

case $target in
module) prove_module ;;
6.1 | 6.12) prove_in_tree ;;
*) fail "the target must be module, 6.1 or 6.12" ;;
esac
