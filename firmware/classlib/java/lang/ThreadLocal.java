package java.lang;

import java.util.Objects;
import java.util.function.Supplier;

/** A variable of which each thread has its own copy. */
public class ThreadLocal<T> {
    static final class Binding {
        ThreadLocal<?> variable;
        Object value;
        Binding next;
    }

    public ThreadLocal() {}

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        Objects.requireNonNull(supplier);
        return new ThreadLocal<S>() {
            protected S initialValue() { return supplier.get(); }
        };
    }

    protected T initialValue() { return null; }

    private Binding find() {
        Binding binding = Thread.currentThread().bindings;
        while (binding != null && binding.variable != this) {
            binding = binding.next;
        }
        return binding;
    }

    @SuppressWarnings("unchecked")
    public T get() {
        Binding binding = find();
        return binding != null ? (T)binding.value : bind(initialValue());
    }

    public void set(T value) { bind(value); }

    private T bind(T value) {
        Binding binding = find();
        if (binding == null) {
            Thread thread = Thread.currentThread();
            binding = new Binding();
            binding.variable = this;
            binding.next = thread.bindings;
            thread.bindings = binding;
        }
        binding.value = value;
        return value;
    }

    public void remove() {
        Thread thread = Thread.currentThread();
        Binding before = null;
        for (Binding binding = thread.bindings; binding != null; before = binding, binding = binding.next) {
            if (binding.variable == this && before == null) {
                thread.bindings = binding.next;
            } else if (binding.variable == this) {
                before.next = binding.next;
            }
        }
    }
}
