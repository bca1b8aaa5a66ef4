package java.security;

/** The rounds of RFC 1321 and FIPS 180-4. Their tables are worked out as those define them. */
final class Digests {
    private Digests() {}
    private static int fraction(double value) { return (int)(long)(value * 0x1p32); }

    static final class Md5 extends MessageDigest {
        private static final int[] SHIFTS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
        private static final int[] SINES = new int[64];

        static {
            for (int i = 0; i < SINES.length; i++) {
                SINES[i] = fraction(Math.abs(Math.sin(i + 1)));
            }
        }

        Md5(String name) { super(name, false); }
        int[] start() { return new int[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476}; }

        void mix(int[] v) {
            for (int i = 0; i < SINES.length; i++) {
                int b = v[1];
                int c = v[2];
                int d = v[3];
                int sum = i < 16   ? (b & c | ~b & d) + words[i]
                          : i < 32 ? (d & b | ~d & c) + words[5 * i + 1 & 15]
                          : i < 48 ? (b ^ c ^ d) + words[3 * i + 5 & 15]
                                   : (c ^ (b | ~d)) + words[7 * i & 15];
                v[1] = b + Integer.rotateLeft(v[0] + sum + SINES[i], SHIFTS[i >> 4 << 2 | i & 3]);
                v[0] = d;
                v[2] = b;
                v[3] = c;
            }
        }
    }

    static final class Sha1 extends MessageDigest {
        Sha1(String name) { super(name, true); }
        int[] start() { return new int[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0}; }

        void mix(int[] v) {
            for (int i = 0; i < words.length; i++) {
                if (i >= 16) {
                    words[i] = Integer.rotateLeft(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
                }
                int b = v[1];
                int c = v[2];
                int d = v[3];
                int sum = i < 20   ? (b & c | ~b & d) + 0x5a827999
                          : i < 40 ? (b ^ c ^ d) + 0x6ed9eba1
                          : i < 60 ? (b & c | b & d | c & d) + 0x8f1bbcdc
                                   : (b ^ c ^ d) + 0xca62c1d6;
                v[1] = v[0];
                v[0] = Integer.rotateLeft(v[0], 5) + sum + v[4] + words[i];
                v[2] = Integer.rotateLeft(b, 30);
                v[3] = c;
                v[4] = d;
            }
        }
    }

    static final class Sha256 extends MessageDigest {
        private static final int[] SQUARE_ROOTS = new int[8];
        private static final int[] CUBE_ROOTS = new int[64];

        static {
            for (int number = 2, found = 0; found < CUBE_ROOTS.length; number++) {
                int divisor = 2;
                while (number % divisor != 0) {
                    divisor++;
                }
                if (divisor == number) {
                    if (found < SQUARE_ROOTS.length) {
                        SQUARE_ROOTS[found] = fraction(Math.sqrt(number));
                    }
                    CUBE_ROOTS[found++] = fraction(Math.cbrt(number));
                }
            }
        }

        Sha256(String name) { super(name, true); }
        int[] start() { return SQUARE_ROOTS.clone(); }
        private static int spin(int value, int a, int b) {
            return Integer.rotateRight(value, a) ^ Integer.rotateRight(value, b);
        }

        void mix(int[] v) {
            for (int i = 0; i < CUBE_ROOTS.length; i++) {
                if (i >= 16) {
                    int far = words[i - 15];
                    int near = words[i - 2];
                    words[i] = words[i - 16] + (spin(far, 7, 18) ^ far >>> 3) + words[i - 7] +
                               (spin(near, 17, 19) ^ near >>> 10);
                }
                int a = v[0];
                int e = v[4];
                int sum = v[7] + (spin(e, 6, 11) ^ Integer.rotateRight(e, 25)) + (e & v[5] ^ ~e & v[6]) +
                          CUBE_ROOTS[i] + words[i];
                int majority = a & v[1] ^ a & v[2] ^ v[1] & v[2];
                System.arraycopy(v, 0, v, 1, v.length - 1);
                v[4] += sum;
                v[0] = sum + (spin(a, 2, 13) ^ Integer.rotateRight(a, 22)) + majority;
            }
        }
    }
}
