/*
 * Just enough of a kernel to run a generated module in a process. Each input line fires a
 * tracepoint, and each violation is printed after the number of its line:
 *
 *   s CPU PREV STATE NEXT    sched_switch; STATE is 0 for R, 1 for S, 2 for D, 9 for R+
 *   w CPU CURRENT PID TARGET sched_wakeup
 */
#include <errno.h>
#include <fnmatch.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint32_t u32;
typedef uint64_t u64;
typedef int64_t s64, atomic64_t;
typedef long atomic_t, atomic_long_t;
struct task_struct { int pid, prio, cpu, exit_state; u64 start_time; char comm[16]; };
struct irq_work { void (*run)(struct irq_work *); };
struct tracepoint { const char *name; void *handler; };

enum { nr_cpu_ids = 4, PID_MAX_LIMIT = 100 };
static struct task_struct tasks[PID_MAX_LIMIT + nr_cpu_ids], *current;
static struct tracepoint tracepoints[] = { { "sched_switch" }, { "sched_wakeup" } };
static int line, this_cpu;

#define __init
#define __exit
#define noinline
#define module_param(...)
#define MODULE_PARM_DESC(...)
#define MODULE_LICENSE(...)
#define MODULE_DESCRIPTION(...)
#define module_init(function) static int (*load)(void) = function
#define module_exit(function) static void (*unload)(void) = function
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#define READ_ONCE(value) (value)
#define WRITE_ONCE(place, value) ((place) = (value))
#define upper_32_bits(word) ((u32)((u64)(word) >> 32))
#define lower_32_bits(word) ((u32)(word))
#define hash_64(value, bits) ((u32)((value) * 0x9e3779b97f4a7c15 >> 32))
#define atomic64_read(place) (*(place))
#define atomic_long_read(place) (*(place))
#define atomic_long_inc(place) (++*(place))
#define atomic_set_release(place, value) (*(place) = (value))
#define atomic_xchg(place, value) __atomic_exchange_n(place, value, __ATOMIC_SEQ_CST)
#define atomic64_try_cmpxchg(place, old, value) \
	__atomic_compare_exchange_n(place, old, value, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)
#define DEFINE_PER_CPU(type, name) type name[nr_cpu_ids]
#define per_cpu_ptr(array, cpu) (*(array) + (cpu))
#define raw_smp_processor_id() this_cpu
#define task_cpu(task) ((task)->cpu)
#define __task_state_index(state, exit_state) (state)
#define glob_match(pattern, text) (!fnmatch(pattern, text, 0))
#define vzalloc(size) calloc(1, size)
#define vfree free
#define DEFINE_IRQ_WORK(name, function) struct irq_work name = { function }
#define irq_work_queue(work) (work)->run(work)
#define irq_work_sync(work)
#define sysfs_match_string(names, name) (strcmp(names[0], name) ? -1 : 0)
#define pr_err printf
#define pr_err_ratelimited printf
#define pr_info(...)
#define panic(...) abort()
#define trace_printk(format, text) printf("%d " format, line, text)
#define check_trace_callback_type_sched_switch(handler)
#define check_trace_callback_type_sched_wakeup(handler)
#define for_each_kernel_tracepoint(visit, data) (visit(tracepoints, data), visit(tracepoints + 1, data))
#define tracepoint_probe_register(point, function, data) ((point)->handler = (function), 0)
#define tracepoint_probe_unregister(point, function, data) ((point)->handler = NULL)
#define tracepoint_synchronize_unregister()

#include "m.c"

static struct task_struct *task_on(int cpu, int pid)
{
	struct task_struct *task = &tasks[pid ? pid : PID_MAX_LIMIT + cpu];

	task->pid = pid;
	task->prio = 100 + pid;
	task->cpu = cpu;
	sprintf(task->comm, "t%d", pid);
	return task;
}

int main(void)
{
	int running, a, b;
	char kind;

	if (load())
		return 1;
	while (line++, scanf(" %c %d %d %d %d", &kind, &this_cpu, &running, &a, &b) == 5) {
		void (*handler)() = tracepoints[kind == 'w'].handler;

		current = task_on(this_cpu, running);
		if (kind == 'w')
			handler(NULL, task_on(b, a));
		else
			handler(NULL, a == 9, current, task_on(this_cpu, b), a == 9 ? 0 : a);
	}
	unload();
	return tracepoints[0].handler || tracepoints[1].handler;
}
