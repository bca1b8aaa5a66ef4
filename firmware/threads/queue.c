#include "firmware/threads/queue.h"

/* The link to the ring of this priority, or to where it would be. */
PJ_INLINE Thread **ring_link(ThreadQueue *queue, int32_t priority) {
    Thread **link = queue;
    while (*link && (int32_t)(*link)->effective_priority > priority) {
        link = &(*link)->lower;
    }
    return link;
}

PJ_INLINE void lead_ring(Thread **link, Thread *thread) {
    thread->lower = (*link)->lower;
    *link = thread;
}

void queue_add(ThreadQueue *queue, Thread *thread, QueuePlace place) {
    Thread **link = ring_link(queue, thread->effective_priority);
    Thread *first = *link;
    thread->queue = queue;
    if (!first || first->effective_priority != thread->effective_priority) {
        thread->after = thread->before = thread;
        thread->lower = first;
        *link = thread;
        return;
    }
    thread->after = first;
    thread->before = first->before;
    first->before->after = thread;
    first->before = thread;
    if (place == FIRST_AMONG_EQUALS) {
        lead_ring(link, thread);
    }
}

void queue_remove(Thread *thread) {
    Thread **link = ring_link(thread->queue, thread->effective_priority);
    thread->queue = 0;
    if (!queue_has_equals(thread)) {
        *link = thread->lower;
        return;
    }
    thread->before->after = thread->after;
    thread->after->before = thread->before;
    if (*link == thread) {
        lead_ring(link, thread->after);
    }
}

void queue_rotate(ThreadQueue *queue, word turns) {
    for (; turns; turns--) {
        lead_ring(queue, (*queue)->after);
    }
}
