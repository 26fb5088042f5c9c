/* Sleeps so briefly that the timer often wakes it before it has left the CPU, which wwnr forbids. */
#include <sys/prctl.h>
#include <time.h>

int main(void)
{
	prctl(PR_SET_TIMERSLACK, 1);
	for (long nanos = 200000; nanos > 0; nanos -= 500)
		nanosleep(&(struct timespec){ .tv_nsec = nanos }, NULL);
	return 0;
}
