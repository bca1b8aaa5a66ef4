import java.io.Serializable;
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Prints what reflection says of some classes, and what it does when it is used and misused. */
public class Reflecting {
    static void show(Callable<Object> action) {
        try {
            System.out.println(Arrays.deepToString(new Object[] {action.call()}).replace('\0', '0'));
        } catch (InvocationTargetException wrapper) {
            System.out.println("wrapped " + wrapper.getCause());
        } catch (NoSuchMethodException | NoSuchFieldException | ClassNotFoundException absent) {
            System.out.println(absent);
        } catch (Throwable thrown) {
            System.out.println(thrown.getClass());
        }
    }

    /** The library's own classes need not declare their members where the JDK's do. */
    static Object sorted(Object[] items) {
        return new TreeSet<>(
            Arrays.asList(Arrays.stream(items)
                              .map(Object::toString)
                              .filter(text -> !text.contains("java.lang.Object.") && !text.contains("java.lang.Enum."))
                              .toArray()));
    }

    static void describe(Class<?> type) {
        show(()
                 -> new Object[] {type, type.getModifiers(), type.getCanonicalName(), type.getInterfaces(),
                                  type.getDeclaringClass(), type.getEnclosingClass(), type.isMemberClass(),
                                  type.isLocalClass(), type.isAnonymousClass(), type.isAnnotation(), type.getPackage(),
                                  type.getClassLoader() == null});
        show(
            () -> new Object[] {type.getDeclaredFields(), sorted(type.getFields()), sorted(type.getDeclaredClasses())});
        show(() -> new Object[] {sorted(type.getDeclaredConstructors()), sorted(type.getConstructors())});
        show(() -> new Object[] {sorted(type.getDeclaredMethods()), sorted(type.getMethods())});
        show(() -> new Object[] {type.getTypeParameters(), type.getGenericSuperclass(), type.getGenericInterfaces()});
    }

    static void conversions() throws Exception {
        Object[] values = {true, (byte)-3, 'c', (short)-300, 1 << 30, 1L << 40, 1.5f, -2.25, "text", null, new int[1]};
        Values target = new Values();
        for (Field field : Values.class.getDeclaredFields()) {
            Method echo = Values.class.getMethod("echo", field.getType());
            Object array = Array.newInstance(field.getType(), 2);
            for (Object value : values) {
                show(() -> {
                    field.set(target, value);
                    return field.get(target);
                });
                show(() -> echo.invoke(target, value));
                show(() -> {
                    Array.set(array, 1, value);
                    return array;
                });
            }
            show(() -> field.getInt(target));
            show(() -> field.getDouble(target));
            show(() -> field.getChar(target));
            show(() -> {
                field.setShort(target, (short)7);
                return field.get(target);
            });
            show(() -> Array.getLong(array, 1) + Array.getLength(array));
            show(() -> Array.get(array, 2));
        }
        show(() -> Array.newInstance(Values.class, 1, 2));
        show(() -> Array.newInstance(long.class, 2, 1, 2));
        show(() -> Array.newInstance(long.class, 0, -1));
        show(() -> Array.getLength("text"));
    }

    static void calls() throws Exception {
        Square square = Square.class.getConstructor(int.class, long.class).newInstance('a', 5);
        Method secret = Square.class.getDeclaredMethod("secret");
        Field side = Square.class.getDeclaredField("side");
        show(() -> Shape.class.getMethod("area").invoke(square));
        show(() -> Square.class.getMethod("name").invoke(square));
        show(() -> Square.class.getMethod("get").getReturnType());
        show(() -> Square.class.getMethod("unit"));
        show(() -> Square.class.getMethod("area", String.class));
        show(() -> Square.class.getField("side"));
        show(() -> Square.class.getField("CORNERS").get(null));
        show(() -> Square.class.getMethod("fail", String[].class).invoke(null, (Object) new String[] {"a", "b"}));
        show(() -> Square.class.getMethod("area").invoke(null));
        show(() -> Square.class.getMethod("area").invoke("text"));
        show(() -> Square.class.getMethod("area").invoke(square, 1));
        show(() -> secret.invoke(square));
        show(() -> Square.asks(secret, square));
        show(() -> side.get(square));
        show(() -> side.canAccess(square));
        AccessibleObject.setAccessible(new AccessibleObject[] {secret, side}, true);
        show(() -> {
            side.set(square, 9);
            return secret.invoke(square);
        });
        show(() -> side.get("text"));
        show(() -> {
            Shape.class.getField("CORNERS").set(null, 3);
            return null;
        });
        show(() -> secret.equals(Square.class.getDeclaredMethod("secret")) + " " + secret.hashCode());
        show(() -> Square.class.newInstance());
        show(() -> Values.class.newInstance().getClass());
        show(() -> Base.class.getDeclaredConstructor().newInstance());
        show(() -> Base.class.newInstance());
        show(() -> Shape.class.newInstance());
        show(() -> Colour.class.getDeclaredMethod("valueOf", String.class).invoke(null, "RED"));
        show(() -> String.class.getMethod("substring", int.class, int.class).invoke("reflect", 2, 5));
        show(() -> List.class.getMethod("size").invoke(List.of(1, 2)));
        show(() -> Integer.class.getField("MAX_VALUE").get(null));
    }

    static void names(String part) {
        ClassLoader loader = Reflecting.class.getClassLoader();
        show(() -> Class.forName("Reflecting$" + part, false, loader));
        show(() -> Class.forName("Reflecting$" + part).getDeclaredConstructor().newInstance());
        show(() -> Class.forName("Reflecting$" + part, true, null));
        show(() -> Class.forName("Reflecting$No" + part));
        show(() -> Class.forName("Reflecting$Broken").getName());
        show(() -> Class.forName("Reflecting$Broken").getName());
        show(() -> Class.forName("java.util.BitSet").getConstructor().newInstance());
        show(() -> new Object[] {Class.forName("[[I"), Class.forName("[LSquare;")});
        show(() -> Class.forName("int"));
        show(()
                 -> loader == ClassLoader.getSystemClassLoader() &&
                        loader == Thread.currentThread().getContextClassLoader());
        show(() -> new ClassLoader() {}.loadClass("Square"));
        show(() -> new ClassLoader(null) {}.loadClass("Square"));
    }

    static void annotations() throws Exception {
        Note inherited = Square.class.getAnnotation(Note.class);
        Note full = Square.class.getMethod("area").getAnnotation(Note.class);
        for (Note note : List.of(inherited, full)) {
            show(()
                     -> new Object[] {note.annotationType(), note.value(), note.weight(), note.marks(), note.colour(),
                                      note.types(), note.tag(), note.on()});
        }
        show(()
                 -> inherited.equals(Base.class.getAnnotation(Note.class)) + " " + inherited.equals(full) + " " +
                        full.tag().hashCode());
        show(()
                 -> Square.class.getDeclaredAnnotations().length + " " +
                        Square.class.getDeclaredField("side").isAnnotationPresent(Tag.class));
        show(() -> Note.class.getAnnotation(Retention.class).value());
        for (Field field : Generic.class.getDeclaredFields()) {
            show(() -> field.getGenericType());
        }
        Method pick = Generic.class.getDeclaredMethod("pick", Map.class, int.class);
        show(()
                 -> new Object[] {pick.getGenericParameterTypes(), pick.getGenericReturnType(),
                                  pick.getTypeParameters()[0].getBounds(),
                                  Generic.class.getTypeParameters()[1].getBounds()});
    }

    /** Stores by reflection must keep the stored objects alive, and follow them if they move. */
    static void stores() throws Exception {
        Field next = Link.class.getDeclaredField("next"), first = Link.class.getDeclaredField("first");
        Constructor<Link> make = Link.class.getDeclaredConstructor();
        for (int i = 0; i < 600; i++) {
            Link link = make.newInstance();
            next.set(link, first.get(null));
            first.set(null, link);
        }
        int count = 0;
        for (Link link = Link.first; link != null; link = link.next) {
            count++;
        }
        System.out.println(count);
    }

    static class Computed {
        static { System.out.println("initialised"); }
        public String toString() { return "computed"; }
    }

    static class Broken { static int value = Integer.parseInt(""); }

    protected static class Link {
        static Link first;
        Link next;
        int[] load = new int[10];
    }

    public static void main(String[] arguments) throws Exception {
        class Local {}
        for (Class<?> type : List.of(Square.class, Shape.class, Base.class, Link.class, Local.class, new Object() {
             }.getClass(), Square[][].class, int.class, Generic.class, Colour.class)) {
            describe(type);
        }
        conversions();
        calls();
        names(new StringBuilder("detupmoC").reverse().toString());
        annotations();
        stores();
    }
}

enum Colour { RED, GREEN }

@Retention(RetentionPolicy.RUNTIME)
@interface Tag {
    long[] value();
}

@Inherited
@Retention(RetentionPolicy.RUNTIME)
@interface Note {
    String value();
    double weight() default 0.5;
    char[] marks() default {};
    Colour colour() default Colour.RED;
    Class<?>[] types() default void.class;
    Tag tag() default @Tag(1);
    boolean on() default false;
}

interface Source<T> {
    T get() throws Exception;
}

interface Shape extends Source<String> {
    int CORNERS = 4;

    long area();
    default String name() { return "shape"; }
    static int unit() { return 1; }
}

@Note("base")
abstract class Base implements Shape {
    public transient volatile int shared;

    protected abstract void hook();
    public long area() { return 0; }
}

final class Square extends Base implements Serializable {
    @Tag({}) private final int side;

    public interface Inner {}

    public Square(int side, long unused) { this.side = side; }
    private Square() { this(1, 1); }
    protected synchronized void hook() {}
    public String get() { return "got"; }
    private int secret() { return side; }
    public static void fail(String... parts) throws IllegalStateException, Error {
        throw new IllegalStateException(parts[1]);
    }
    static Object asks(Method method, Object target) throws Exception { return method.invoke(target); }

    @Deprecated
    @Note(value = "é", weight = 2, marks = {'a', 'b'}, colour = Colour.GREEN, types = {int.class, Square[].class},
          tag = @Tag({1L << 40, 2}), on = true)
    public long
    area() {
        return (long)side * side;
    }
}

class Generic<K, V extends Number & Comparable<V>> extends Pair<K, List<V>> implements Source<K[]> {
    class Inner<X> {}

    Map<? extends K, List<? super int[]>> bounded;
    List<?>[] lists;
    Generic<String, Long>.Inner<V> nested;
    Map.Entry<K, String> entry;

    public K[] get() { return null; }
    <T extends Comparable<T>> List<T> pick(Map<K, T> from, int count) { return null; }
}

class Pair<A, B> {}

class Values {
    boolean z;
    byte b;
    char c;
    short s;
    int i;
    long j;
    float f;
    static double d;
    Number boxed;
    int[] array;

    public boolean echo(boolean value) { return value; }
    public byte echo(byte value) { return value; }
    public char echo(char value) { return value; }
    public short echo(short value) { return value; }
    public int echo(int value) { return value; }
    public long echo(long value) { return value; }
    public float echo(float value) { return value; }
    public static double echo(double value) { return value; }
    public Number echo(Number value) { return value; }
    public int[] echo(int[] value) { return value; }
}
