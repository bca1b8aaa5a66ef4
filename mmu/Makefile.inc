library_sources += mmu/bus.h mmu/cache.c mmu/cache.h mmu/memory.c mmu/memory.h mmu/protection.h
