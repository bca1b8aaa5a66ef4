/* Lazy class initialisation. The procedure of JVMS 5.5 is in Vm.java; here are its state and the sites that start it.
 */
#include "firmware/runtime/internal.h"

void vm_initialize(const Class *type) JAVA_METHOD("pjsim/internal/Vm.initialize(I)V");

/* The caches are not coherent with each other (PRM 3.4.4). */
static void restore_site(uint8_t *pc, word bytes) {
    for (word i = 0; i < LAZY_SITE_BYTES; i++) {
        pc[i] = bytes >> (24 - 8 * i);
    }
    pj_cache_flush((word)pc);
    pj_cache_flush((word)pc + LAZY_SITE_BYTES - 1);
}

/* getstatic, putstatic, invokestatic and new. */
PJ_TRAP void trap_lazy_site(void) {
    const LazySite *site = trap_constant();
    const volatile Class *type = site->class_to_initialize;
    if (type->initialization != CLASS_INITIALIZED) {
        enable_interrupts();
        vm_initialize(site->class_to_initialize);
    }
    if (type->initialization == CLASS_INITIALIZED) {
        restore_site((uint8_t *)pj_trap_pc(), site->bytes);
    } else {
        pj_trap_set_pc(site->copy);
    }
}

void Java_pjsim_internal_Machine_initialize(Ref mirror) {
    if (mirror_class(mirror)->initialization != CLASS_INITIALIZED) {
        vm_initialize(mirror_class(mirror));
    }
}

word Java_pjsim_internal_Vm_state(const Class *type) { return type->initialization; }

void Java_pjsim_internal_Vm_setState(Class *type, word state) { type->initialization = state; }

Ref Java_pjsim_internal_Vm_lockOf(const Class *type) { return type->initialization_lock; }

const char *Java_pjsim_internal_Vm_nameOf(const Class *type) { return type->name; }

const Class *Java_pjsim_internal_Vm_initializedFirst(const Class *type, word index) {
    return type->initialize_first[index];
}

const Method *Java_pjsim_internal_Vm_initializerOf(const Class *type) { return type->initializer; }

word Java_pjsim_internal_Vm_isInLibrary(const Class *type) { return (type->flags & CLASS_IS_IN_LIBRARY) != 0; }

void Java_pjsim_internal_Vm_invoke(const Method *method, Ref argument) { java_invoke(method, argument); }
