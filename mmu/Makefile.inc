libpjsim_a_SOURCES += mmu/cache.c mmu/cache.h mmu/memory.c mmu/memory.h mmu/protection.h
