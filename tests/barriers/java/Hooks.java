import javax.realtime.IllegalAssignmentError;

/** Makes each shape of load and store, and asks tests/barriers/guest/recording.c what the barrier's hooks saw. */
public class Hooks implements Cloneable {
    static final class Lazy { static Object content = new Object(); }

    int padding;
    Object first, second;
    Hooks self = this;
    static Object shared;
    static final Object forbidden = new Object();
    static int checks;

    /** A null holder stands for a static. */
    static native boolean sawStore(Object holder, Object oldValue, Object value);
    static native boolean sawLoad(Object holder);
    /** From now on a load of the decoy gives the real object, and the forbidden one cannot be stored. */
    static native void arm(Object decoy, Object real, Object forbidden);
    static native int copied();

    static void check(boolean holds) {
        checks++;
        if (!holds) {
            throw new AssertionError("check " + checks);
        }
    }

    static <T> T same(T value) { return value; }

    static void stores(Hooks holder, Object[] array, Object a, Object b) {
        int index = 2;
        holder.second = a;
        check(sawStore(holder, null, a));
        holder.second = same(b);
        check(sawStore(holder, a, b));
        holder.self.second = a;
        check(sawStore(holder, b, a));
        check((same(holder).second = same(b)) == b && sawStore(holder, a, b));
        holder.second = null;
        check(sawStore(holder, b, null) && holder.first == null);

        shared = a;
        check(sawStore(null, null, a));
        shared = same(b);
        check(sawStore(null, a, b));
        shared = null;
        check(sawStore(null, b, null));
        for (int turn = 0; turn < 2; turn++) {
            Lazy.content = a;
            Lazy.content = b;
            check(sawStore(null, a, b));
        }

        array[index] = a;
        check(sawStore(array, null, a));
        same(array)[index - 0] = same(b);
        check(sawStore(array, a, b));
        array[index] = null;
        check(sawStore(array, b, null) && array[1] == null && array[3] == null);
    }

    static void loads(Hooks holder, Object[] array, Object decoy, Object real) throws CloneNotSupportedException {
        arm(decoy, real, null);
        holder.second = decoy;
        check(holder.second == real && sawLoad(holder) && holder.second == real && !sawLoad(holder));
        holder.second = decoy;
        check(same(holder).second == real && sawLoad(holder));
        shared = decoy;
        check(shared == real && sawLoad(null));
        array[1] = decoy;
        check(same(array)[1] == real && sawLoad(array));

        array[1] = holder.first = decoy;
        System.arraycopy(array, 1, array, 0, 1);
        check(sawLoad(array) && array[0] == real && !sawLoad(array));
        Hooks copy = (Hooks)holder.clone();
        check(sawLoad(holder) && copy.first == real && !sawLoad(copy));
        arm(null, null, null);
    }

    static void expect(Class<?> thrown, Runnable store) {
        try {
            store.run();
        } catch (RuntimeException | IllegalAssignmentError failure) {
            check(failure.getClass() == thrown);
            return;
        }
        check(false);
    }

    static void failures(Hooks holder, Object[] array) {
        Hooks nobody = null;
        Object[] strings = new String[1], nothing = null;
        arm(null, null, forbidden);
        expect(IllegalAssignmentError.class, () -> holder.first = forbidden);
        expect(IllegalAssignmentError.class, () -> shared = forbidden);
        expect(IllegalAssignmentError.class, () -> array[0] = forbidden);
        check(holder.first != forbidden && shared != forbidden && array[0] != forbidden);
        expect(NullPointerException.class, () -> nobody.first = forbidden);
        expect(NullPointerException.class, () -> nothing[0] = forbidden);
        expect(NullPointerException.class, () -> nothing[0] = null);
        expect(ArrayIndexOutOfBoundsException.class, () -> array[array.length] = forbidden);
        expect(ArrayIndexOutOfBoundsException.class, () -> array[-1] = null);
        expect(ArrayStoreException.class, () -> strings[0] = forbidden);
        arm(null, null, null);
    }

    /** Its frame is too large for a splice to reach the operand stack. */
    static void inLargeFrame(Hooks holder, Object[] array, Object decoy, Object real) {
        // clang-format off
        long aa, ab, ac, ad, ae, ag, ah, ai, aj, ak, al, am, an, ap, aq, ar, as, at, au, ba, bb, bc, bd, be, bg, bh,
            bi, bj, bk, bl, bm, bn, bp, bq, br, bs, bt, bu, ca, cb, cc, cd, ce, cg, ch, ci, cj, ck, cl, cm, cn, cp,
            cq, cr, cs, ct, cu, ea, eb, ec, ed, ee, eg, eh, ei, ej, ek, el, em, en, ep, eq, er, es, et, eu, fa, fb,
            fc, fd, fe, fg, fh, fi, fj, fk, fl, fm, fn, fp, fq, fr, fs, ft, fu, ga, gb, gc, gd, ge, gg, gh, gi, gj,
            gk, gl, gm, gn, gp, gq, gr, gs, gt, gu, ha, hb, hc, hd, he, hg, hh, hi, hj, hk, hl, hm, hn, hp, hq, hr,
            hs, ht, hu;
        // clang-format on
        Object far = real;
        holder.first = shared = array[0] = null;
        check(sawStore(holder, real, null));
        arm(decoy, real, null);
        holder.first = decoy;
        check(sawStore(holder, null, decoy) && holder.first == far && sawLoad(holder));
        shared = decoy;
        check(sawStore(null, null, decoy) && shared == far && sawLoad(null));
        array[0] = decoy;
        check(sawStore(array, null, decoy) && array[0] == far && sawLoad(array));
        arm(null, null, null);
    }

    public static void main(String[] arguments) throws CloneNotSupportedException {
        Object a = new Object(), b = new Object();
        for (int length : new int[] {4, 1000}) {
            Hooks holder = new Hooks();
            Object[] array = new Object[length];
            shared = null;
            stores(holder, array, a, b);
            loads(holder, array, a, b);
            failures(holder, array);
            inLargeFrame(holder, array, a, b);
            int before = copied();
            System.arraycopy(array, 0, new Object[4], 1, 3);
            check(copied() - before == 3);
        }
        System.out.println(checks + " checks");
    }
}
