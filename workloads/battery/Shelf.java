package battery;

import java.util.function.IntFunction;
import pjsim.Collector;

/**
 * The scene of most stories: a front object that the collector has finished with, and goods that it does not know of.
 *
 * <pre>
 * root -> front -> spacer -> spacer -> goods -> each of the goods
 * </pre>
 *
 * An array as the front has the link in its last element.
 */
final class Shelf {
    private static Object root;
    private static IntFunction<Object> maker;

    private Shelf() {}

    static void stock(Object front, int count, IntFunction<Object> make) {
        Node near = new Node(0), far = new Node(0);
        if (front instanceof Object[] array) {
            array[array.length - 1] = near;
        } else {
            ((Node)front).link = near;
        }
        near.link = far;
        far.link = new Object[count];
        root = front;
        maker = make;
        makeGoods();
        Collector.finish();
    }

    private static void makeGoods() {
        Object[] goods = goods();
        for (int i = 0; i < goods.length; i++) {
            goods[i] = maker.apply(i);
        }
    }

    static void clear() { root = maker = null; }

    static Object front() { return root; }

    private static Node near() {
        return (Node)(root instanceof Object[] array ? array[array.length - 1] : ((Node)root).link);
    }

    static Object[] goods() { return (Object[])((Node)near().link).link; }

    /** A collector that has no marking phase gets new goods instead, so that they are younger than the front. */
    static void markFront() {
        Collector.step();
        if (Collector.isMarking()) {
            Collector.markUntilBlack(near());
        } else {
            System.gc();
            makeGoods();
        }
    }

    static Object take(int number) {
        Object[] goods = goods();
        Object taken = goods[number];
        goods[number] = null;
        return taken;
    }

    static void putBack(int number, Object object) { goods()[number] = object; }
}
