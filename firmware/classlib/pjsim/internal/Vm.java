package pjsim.internal;

import javax.realtime.IllegalAssignmentError;

/**
 * The part of the runtime that is written in Java, because it allocates, catches or locks. The firmware calls it, and
 * stack traces leave it out. An int called type, method or text is the address of a C structure or string.
 */
public final class Vm {
    /* Initialization in firmware/layout.h. */
    private static final int INITIALIZED = 0;
    private static final int UNINITIALIZED = 1;
    private static final int INITIALIZING = 2;
    private static final int ERRONEOUS = 3;

    private static final int UNCAUGHT_STATUS = 1;

    private Vm() {}

    /** Runs the program's main thread and returns the exit status. */
    static int main(int mainType, int mainMethod, int startFinalizer, int argumentCount, int texts) {
        Machine.initialize(System.class);
        try {
            if (startFinalizer != 0) {
                invoke(startFinalizer, null);
            }
            initialize(mainType);
            invoke(mainMethod, arguments(argumentCount, texts));
            return 0;
        } catch (Throwable uncaught) {
            Thread.pjsim$uncaught(uncaught);
            return UNCAUGHT_STATUS;
        }
    }

    private static String[] arguments(int count, int texts) {
        String[] arguments = new String[count];
        int next = texts;
        for (int i = 0; i < count; i++) {
            arguments[i] = string(next);
            while (Machine.loadByte(next++) != 0) {
            }
        }
        return arguments;
    }

    static String string(int text) { return Utf8.fromImage(text); }

    /**
     * JVMS 5.5. The initialising thread holds the class's lock throughout, so others wait, with priority inheritance,
     * while its own recursive requests pass.
     */
    static void initialize(int type) throws Throwable {
        if (state(type) == INITIALIZED) {
            return;
        }
        synchronized (lockOf(type)) {
            if (state(type) == ERRONEOUS) {
                throw new NoClassDefFoundError("Could not initialize class " + string(nameOf(type)));
            }
            if (state(type) == UNINITIALIZED) {
                setState(type, INITIALIZING);
                int outcome = ERRONEOUS;
                try {
                    for (int i = 0; initializedFirst(type, i) != 0; i++) {
                        initialize(initializedFirst(type, i));
                    }
                    runInitializer(type);
                    outcome = INITIALIZED;
                } finally {
                    setState(type, outcome);
                }
            }
        }
    }

    private static void runInitializer(int type) {
        if (initializerOf(type) == 0) {
            return;
        }
        int previousArea = isInLibrary(type) ? Machine.enterImmortal() : enterInitializer();
        try {
            invoke(initializerOf(type), null);
        } catch (Throwable thrown) {
            throw thrown instanceof Error error ? error : new ExceptionInInitializerError(thrown);
        } finally {
            Machine.leaveImmortal(previousArea);
        }
    }

    /** multianewarray. The lengths are on the stack, from the given address down. */
    static Object newArrays(int type, int lengths, int dimensions) {
        Object array = newDimension(type, lengths);
        if (dimensions > 1) {
            Object[] rows = (Object[])array;
            int rowType = componentOf(type);
            for (int i = 0; i < rows.length; i++) {
                rows[i] = newArrays(rowType, lengths - Integer.BYTES, dimensions - 1);
            }
        }
        return array;
    }

    static void badIndex(int index, int length) {
        throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static void negativeSize(int length) { throw new NegativeArraySizeException(Integer.toString(length)); }

    static void badCast(int nameText, int wantedText) {
        throw new ClassCastException("class " + string(nameText) + " cannot be cast to class " + string(wantedText));
    }

    static void badCopy(Object source, int from, Object target, int to, int count) {
        Class<?> sourceElement = source.getClass().getComponentType();
        Class<?> targetElement = target.getClass().getComponentType();
        if (sourceElement == null || targetElement == null ||
            sourceElement != targetElement && (sourceElement.isPrimitive() || targetElement.isPrimitive())) {
            throw new ArrayStoreException("arraycopy: cannot copy " + source.getClass().getName() + " into " +
                                          target.getClass().getName());
        }
        throw new ArrayIndexOutOfBoundsException("arraycopy: " + count + " elements from index " + from + " to index " +
                                                 to + " are out of bounds");
    }

    /*
     * These two stand in a method vector, for a method that the class leaves abstract and for one of an interface that
     * it lacks. They are called with any number of arguments, so no stack map could find their operands: they have
     * none.
     */
    static void abstractMethod() { throwAbstractMethod(); }

    static void foreignMethod() { throwIncompatibleClass(); }

    private static void throwAbstractMethod() { throw new AbstractMethodError(); }

    private static void throwIncompatibleClass() {
        throw new IncompatibleClassChangeError("the object's class does not implement the interface that was called");
    }

    /** A full scope has no room for the error and its trace, so a program with scopes makes it in immortal memory. */
    static void outOfMemory(int wantedBytes, int scatteredBytes, boolean isBelowLimit) {
        boolean heapIsFull = allocatesInHeap();
        int previousArea = enterInitializer();
        try {
            throw new OutOfMemoryError(heapIsFull ? whyHeapIsFull(wantedBytes, scatteredBytes, isBelowLimit)
                                                  : "the current memory area is full");
        } finally {
            Machine.leaveImmortal(previousArea);
            memoryErrorMade();
        }
    }

    private static String whyHeapIsFull(int wantedBytes, int scatteredBytes, boolean isBelowLimit) {
        if (scatteredBytes == 0) {
            return "Java heap space";
        }
        if (isBelowLimit) {
            return "Java heap space: the heap is within its limit, but stacks, scopes and arrays fill the address space";
        }
        return "Java heap space: the heap is fragmented; " + (scatteredBytes >> 10) + " KB are free, but not " +
            wantedBytes + " bytes in one piece";
    }

    static void illegalAssignment() {
        Error error;
        try {
            error = new IllegalAssignmentError();
        } finally {
            assignmentErrorMade();
        }
        throw error;
    }

    /** Under --regions inferred. The pc is that of the program's own allocation or call. */
    static void regionsFull(int pc, int regionBytes) {
        int previousArea = Machine.enterImmortal();
        try {
            throw new OutOfMemoryError("no room for the allocation at " +
                                       string(Machine.frameText(pc, Machine.FRAME_FILE)) + ":" + Machine.frameLine(pc) +
                                       ", whose region holds " + (regionBytes >> 10) +
                                       " KB (pjsim analyze shows which regions may explode)");
        } finally {
            Machine.leaveImmortal(previousArea);
        }
    }

    /** No call may follow the return of the limit, since the stack is still beyond it. */
    static void stackOverflow(int limit) {
        try {
            throw new StackOverflowError();
        } finally {
            restoreStackLimit(limit);
        }
    }

    static void rethrow(Throwable exception) throws Throwable { throw exception; }

    /* Called by code that the linker writes. */
    static native void registerFinalizer(Object object);
    static native void refuseAssignment();
    static native void refuseRead();
    static native void storeField(Object holder, Object value, int index);
    static native Object loadField(Object holder, int index);
    static native Object loadElement(Object[] array, int index);

    private static native void invoke(int method, Object argument);
    private static native int state(int type);
    private static native void setState(int type, int state);
    private static native Object lockOf(int type);
    private static native int nameOf(int type);
    private static native int componentOf(int type);
    private static native int initializedFirst(int type, int index);
    private static native int initializerOf(int type);
    private static native boolean isInLibrary(int type);
    private static native int enterInitializer();
    private static native boolean allocatesInHeap();
    private static native Object newDimension(int type, int lengthAddress);
    private static native void memoryErrorMade();
    private static native void assignmentErrorMade();
    private static native void restoreStackLimit(int limit);
}
