package javax.realtime;

import pjsim.internal.Scopes;

/** Carries exceptions out of a scope, whose objects may be freed as soon as it is left. */
final class Boundary {
    private Boundary() {}

    /** Runs the logic in the current area. Returns null, or what it threw in a form that outlives the area. */
    static Throwable pjsim$run(Runnable logic) {
        try {
            logic.run();
            return null;
        } catch (Throwable thrown) {
            return Scopes.diesWithCurrentArea(thrown) ? copyOutside(thrown) : thrown;
        }
    }

    private static Throwable copyOutside(Throwable thrown) {
        Scopes.pushBelow();
        try {
            Throwable copy = standIn(thrown);
            int[] trace = Scopes.traceOf(thrown);
            if (trace != null) {
                Scopes.setTrace(copy, trace.clone());
            }
            return copy;
        } catch (Throwable failure) {
            return failure;
        } finally {
            Scopes.pop();
        }
    }

    /** The errors of the memory model itself cross as they are, as if they had been made outside. */
    private static Throwable standIn(Throwable thrown) {
        Class<?> type = thrown.getClass();
        String message = thrown.getMessage() == null ? null : new String(thrown.getMessage().toCharArray());
        if (type == IllegalAssignmentError.class) {
            return new IllegalAssignmentError(message);
        } else if (type == MemoryAccessError.class) {
            return new MemoryAccessError(message);
        } else if (type == OutOfMemoryError.class) {
            return new OutOfMemoryError(message);
        } else if (type == ScopedCycleException.class) {
            return new ScopedCycleException(message);
        } else if (type == InaccessibleAreaException.class) {
            return new InaccessibleAreaException(message);
        } else if (type == ThrowBoundaryError.class) {
            return new ThrowBoundaryError(message);
        }
        return new ThrowBoundaryError(message == null ? type.getName() : type.getName() + ": " + message);
    }

    /** Throws anything unchecked by the compiler, as the logic did. */
    @SuppressWarnings("unchecked")
    static <T extends Throwable> T rethrow(Throwable thrown) throws T {
        throw(T) thrown;
    }
}
