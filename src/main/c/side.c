/*
 * Java runs on a side: a second stack of the calling thread or, where the JVM cannot be told of one, a companion
 * thread. The two take turns. So the program's stack may be of any size and gets no guard pages, and its callbacks run
 * on its own thread with no Java frame beneath them, free to jump, throw or end the thread.
 */
#include "host.h"

#include <semaphore.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#define STACK_BYTES (2 * MIB)

/* What one says to the other as it hands over. */
enum message { RUN, FINISHED, CALL_BACK, RETURNED, JUMPED, CLOSE };

/* A callback that the side is waiting for. It lies on the side's stack. */
struct wait {
    struct wait *outer;
    /* The frame that runs the callback. A call from within the callback is deeper. */
    uintptr_t frame;
};

struct side {
    enum side_kind kind;
    enum message message;
    task work;
    void *data;
    struct wait *waiting;
    bool running;

    char *stack;
    void *side_pointer, *caller_pointer;

    pthread_t companion;
    sem_t side_turn, caller_turn;
};

THREAD_LOCAL bool in_java, faults_known_open;
/* The side that this thread calls, and the one that it is. With a second stack they are the same. */
static THREAD_LOCAL struct side *own, *served;

#ifdef __x86_64__
const enum side_kind quickest_side = SIDE_STACK;

/* What switch_stack leaves on a stack. Each keeps its own rounding mode, traps and exception flags. */
struct suspended {
    uint32_t sse_control, x87_control;
    uint64_t registers[6];
    void (*resume)(void);
    void *no_caller;
};

__attribute__((visibility("hidden"))) void switch_stack(void **save, void *resume);
__asm__(".pushsection .text\n"
        ".type switch_stack, @function\n"
        "switch_stack:\n"
        "    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15\n"
        "    sub $8, %rsp; stmxcsr (%rsp); fnstcw 4(%rsp)\n"
        "    mov %rsp, (%rdi)\n"
        "    mov %rsi, %rsp\n"
        "    ldmxcsr (%rsp); fldcw 4(%rsp); add $8, %rsp\n"
        "    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp\n"
        "    ret\n"
        ".size switch_stack, . - switch_stack\n"
        ".popsection");

static void *prepare_stack(char *top, void (*start)(void))
{
    struct suspended *first = (struct suspended *) top - 1;
    *first = (struct suspended) {.sse_control = 0x1f80, .x87_control = 0x37f, .resume = start};
    return first;
}
#else
const enum side_kind quickest_side = SIDE_THREAD;
#define switch_stack(save, resume) abort()
#define prepare_stack(top, start) ((void) (start), NULL)
#endif

static void await(sem_t *turn)
{
    while (sem_wait(turn) != 0) {
    }
}

static void visit_stack(struct side *side)
{
    bool was_in_java = in_java;
    in_java = true;
    switch_stack(&side->caller_pointer, side->side_pointer);
    in_java = was_in_java;
}

/* A fault that is blocked would end the process. */
static void visit_with_faults_open(struct side *side)
{
    sigset_t mask, blocked_faults;
    sigemptyset(&mask);
    pthread_sigmask(SIG_UNBLOCK, fault_signals(), &mask);
    visit_stack(side);
    sigandset(&blocked_faults, &mask, fault_signals());
    if (!sigisemptyset(&blocked_faults)) {
        pthread_sigmask(SIG_BLOCK, &blocked_faults, NULL);
    }
}

static enum message tell_side(struct side *side, enum message message)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    side->message = message;
    side->running = true;
    if (side->kind == SIDE_STACK) {
        (faults_known_open ? visit_stack : visit_with_faults_open)(side);
    } else {
        sem_post(&side->side_turn);
        await(&side->caller_turn);
    }
    side->running = false;
    pthread_setcancelstate(cancellation, NULL);
    return side->message;
}

static void tell_caller(struct side *side, enum message message)
{
    side->message = message;
    if (side->kind == SIDE_STACK) {
        switch_stack(&side->side_pointer, side->caller_pointer);
    } else {
        sem_post(&side->caller_turn);
        await(&side->side_turn);
    }
}

/* Runs tasks until the caller says something else. */
static enum message serve(struct side *side)
{
    while (side->message == RUN) {
        side->work(side->data);
        tell_caller(side, FINISHED);
    }
    return side->message;
}

static void serve_on_stack(void)
{
    serve(served);
    abort();
}

static void *serve_on_thread(void *side)
{
    served = side;
    await(&served->side_turn);
    serve(served);
    return NULL;
}

void open_side(enum side_kind kind)
{
    struct side *side = calloc(1, sizeof *side);
    if (side && kind == SIDE_STACK) {
        side->stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    }
    if (!side || side->stack == MAP_FAILED) {
        give_up("there is no memory for this thread's Java stack.%s", limits_in_force());
    }
    side->kind = kind;
    if (kind == SIDE_STACK) {
        side->side_pointer = prepare_stack(side->stack + STACK_BYTES, serve_on_stack);
        served = side;
    } else {
        sem_init(&side->side_turn, 0, 0);
        sem_init(&side->caller_turn, 0, 0);
        side->companion = start_own_thread(STACK_BYTES, serve_on_thread, side);
    }
    own = side;
}

void close_side(void)
{
    if (own->kind == SIDE_STACK) {
        munmap(own->stack, STACK_BYTES);
    } else {
        own->message = CLOSE;
        sem_post(&own->side_turn);
        pthread_join(own->companion, NULL);
    }
    free(own);
    own = served = NULL;
}

bool has_side(void)
{
    return own != NULL;
}

/* Unwinds the calls whose callbacks ran in this frame or deeper: the program has left those without returning. */
static void unwind_to(struct side *side, uintptr_t frame)
{
    while (side->waiting && side->waiting->frame <= frame) {
        while (tell_side(side, JUMPED) != FINISHED) {
        }
    }
}

void unwind_side(void)
{
    unwind_to(own, UINTPTR_MAX);
}

bool side_is_running(void)
{
    return own->running;
}

void run_on_side(task work, void *data)
{
    struct side *side = own;
    uintptr_t frame = (uintptr_t) __builtin_frame_address(0);
    if (side->running) {
        give_up("a signal handler interrupted a call, and then called the library or jumped out. Java cannot be "
                "left in that way; let the handler set a flag or end the program.");
    }
    unwind_to(side, frame);
    side->work = work;
    side->data = data;
    for (enum message reply = tell_side(side, RUN); reply == CALL_BACK; reply = tell_side(side, RETURNED)) {
        side->waiting->frame = frame;
        side->work(side->data);
        unwind_to(side, frame - 1);
        if (!side->waiting || side->waiting->frame != frame) {
            give_up("a callback switched to another stack, called the library there, and came back.");
        }
    }
}

bool run_on_caller(task work, void *data)
{
    struct side *side = served;
    if (!side) {
        /* One of the JVM's own threads, which may print. */
        work(data);
        return true;
    }
    struct wait wait = {.outer = side->waiting};
    side->waiting = &wait;
    side->work = work;
    side->data = data;
    tell_caller(side, CALL_BACK);
    bool returned = serve(side) == RETURNED;
    side->waiting = wait.outer;
    return returned;
}

int describe_stack(pthread_t thread, pthread_attr_t *attributes)
{
    if (!served || !served->running || served->kind != SIDE_STACK || !pthread_equal(thread, pthread_self())) {
        return pthread_getattr_np(thread, attributes);
    }
    pthread_attr_init(attributes);
    pthread_attr_setguardsize(attributes, 0);
    return pthread_attr_setstack(attributes, served->stack, STACK_BYTES);
}
