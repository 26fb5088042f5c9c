/* Sleeps so briefly that the timer often wakes it before it has left the CPU, which wwnr forbids. */
#include <sched.h>
#include <time.h>

int main(void)
{
	/* PREEMPT_RT wakes only real-time tasks straight from the timer's interrupt. */
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 50 }))
		return 1;
	for (long nanos = 200000; nanos > 0; nanos -= 500)
		nanosleep(&(struct timespec){ .tv_nsec = nanos }, NULL);
	return 0;
}
