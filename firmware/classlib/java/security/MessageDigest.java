package java.security;

import java.util.Arrays;
import java.util.Objects;
import pjsim.internal.Machine;

/** MD5, SHA-1 and SHA-256, which all mix blocks of 16 words into a state and pad in the same way. */
public abstract class MessageDigest {
    private static final int BLOCK_BYTES = 64;

    private final String algorithm;
    private final boolean isBigEndian;
    /** The block, and room for a subclass to extend it. */
    int[] words = new int[80];
    int[] state = start();
    private long count;

    MessageDigest(String algorithm, boolean isBigEndian) {
        this.algorithm = algorithm;
        this.isBigEndian = isBigEndian;
    }

    abstract int[] start();
    abstract void mix(int[] working);

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        return switch (algorithm.toUpperCase()) {
            case "MD5" -> new Digests.Md5(algorithm);
            case "SHA", "SHA1", "SHA-1" -> new Digests.Sha1(algorithm);
            case "SHA256", "SHA-256" -> new Digests.Sha256(algorithm);
            default -> throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        };
    }

    public static MessageDigest pjsim$sha1() { return new Digests.Sha1("SHA-1"); }
    public static boolean isEqual(byte[] a, byte[] b) { return Arrays.equals(a, b); }
    public final String getAlgorithm() { return algorithm; }
    public final int getDigestLength() { return state.length * Integer.BYTES; }
    public void update(byte[] bytes) { update(bytes, 0, bytes.length); }
    public String toString() { return algorithm + " Message Digest from pjsim, <" + (count == 0 ? "initialized" : "in progress") + ">\n";
            }

            public Object clone() throws CloneNotSupportedException {
                MessageDigest copy = (MessageDigest)Machine.copy(this);
                copy.words = words.clone();
                copy.state = state.clone();
                return copy;
            }

            public void reset() {
                state = start();
                count = 0;
            }

            public void update(byte value) {
                int place = (int)count++ & BLOCK_BYTES - 1;
                int word = words[place >> 2];
                words[place >> 2] = isBigEndian ? word << 8 | value & 0xff : word >>> 8 | value << 24;
                if (place == BLOCK_BYTES - 1) {
                    int[] working = state.clone();
                    mix(working);
                    for (int i = 0; i < state.length; i++) {
                        state[i] += working[i];
                    }
                }
            }

            public void update(byte[] bytes, int offset, int length) {
                if (offset < 0 || length < 0 || length > Objects.requireNonNull(bytes).length - offset) {
                    throw new IllegalArgumentException("Input buffer too short");
                }
                for (int i = 0; i < length; i++) {
                    update(bytes[offset + i]);
                }
            }

            public byte[] digest(byte[] bytes) {
                update(bytes);
                return digest();
            }

            public byte[] digest() {
                long bits = isBigEndian ? Long.reverseBytes(count << 3) : count << 3;
                update((byte)0x80);
                while ((count & BLOCK_BYTES - 1) != BLOCK_BYTES - Long.BYTES) {
                    update((byte)0);
                }
                for (int i = 0; i < Long.BYTES; i++) {
                    update((byte)(bits >> 8 * i));
                }
                byte[] hash = new byte[getDigestLength()];
                for (int i = 0; i < hash.length; i++) {
                    hash[i] = (byte)(state[i >> 2] >> 8 * (isBigEndian ? 3 - i % 4 : i % 4));
                }
                reset();
                return hash;
            }
    }
