#include "sim/observe/accounts.h"

#include <string.h>

#include "sim/util/error.h"

#define X(id, name) name,
static const char *const names[] = {ACCOUNTS(X) NULL};
#undef X

const char *account_name(Account account) { return names[account]; }

static Account account_of_trap(unsigned type) {
    switch (type) {
    case TRAP_GC_NOTIFY:
    case TRAP_GC_NOTIFY_0:
    case TRAP_GC_NOTIFY_1:
    case TRAP_GC_NOTIFY_1_0:
    case TRAP_GC_LOG_FULL:
        return ACCOUNT_BARRIER_ENTRY;
    case OP_new:
    case OP_new_quick:
    case OP_newarray:
    case OP_anewarray:
    case OP_anewarray_quick:
    case OP_multianewarray:
    case OP_multianewarray_quick:
        return ACCOUNT_ALLOCATION;
    case TRAP_LOCK_COUNT_OVERFLOW:
    case TRAP_LOCK_ENTER_MISS:
    case TRAP_LOCK_RELEASE:
    case TRAP_LOCK_EXIT_MISS:
        return ACCOUNT_THREADS;
    default:
        return type >= TRAP_NMI && type < TRAP_INTERRUPT(CPU_NMI_LEVEL) ? ACCOUNT_THREADS : ACCOUNT_EMULATION;
    }
}

static bool find_account(const char *name, uint8_t *account, GError **error) {
    for (*account = 0; *account < ACCOUNT_COUNT; ++*account) {
        if (strcmp(names[*account], name) == 0) {
            return true;
        }
    }
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    return refuse(error, "there is no account named \"%s\"; PJ_ACCOUNT takes one of %s", name, list);
}

bool accounts_install(Cpu *cpu, const Image *image, GError **error) {
    g_autofree CpuAccountRange *ranges = g_new(CpuAccountRange, image->accounts->len);
    for (guint i = 0; i < image->accounts->len; i++) {
        const ImageAccount *range = &g_array_index(image->accounts, ImageAccount, i);
        ranges[i] = (CpuAccountRange){.start = range->start, .end = range->end};
        if (!find_account(range->account, &ranges[i].account, error)) {
            return false;
        }
    }
    CpuAccountMap map = {.ranges = ranges, .range_count = image->accounts->len, .unit = ACCOUNT_BARRIER_UNIT};
    for (unsigned type = 0; type < TRAP_TYPE_COUNT; type++) {
        map.trap_entry[type] = account_of_trap(type);
    }
    return cpu_set_accounts(cpu, &map) || refuse(error, "the image's accounts cannot be installed");
}

uint64_t accounts_sum(const Cpu *cpu, Account first, Account last) {
    uint64_t cycles = 0;
    for (Account account = first; account <= last; account++) {
        cycles += cpu_account_cycles(cpu, account);
    }
    return cycles;
}
