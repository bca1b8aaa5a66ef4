/**
 * A sieve, a sort, recursion and virtual calls, with no allocation after the start: the simulator's own speed is
 * measured on it. The default 23 rounds are about 100 million bytecodes.
 */
public final class Kernels {
    private static final boolean[] composite = new boolean[30_000];
    private static final int[] numbers = new int[4_000];
    private static final Shape[] shapes = {new Square(3), new Box(2, 5), new Wedge(4, 7), new Square(6), new Box(9, 1)};
    private static int seed = 1999;

    private abstract static class Shape { abstract int area(int scale); }

    private static final class Square extends Shape {
        private final int side;

        Square(int side) { this.side = side; }

        @Override
        int area(int scale) {
            return side * side + scale;
        }
    }

    private static class Box extends Shape {
        private final int width;
        private final int height;

        Box(int width, int height) {
            this.width = width;
            this.height = height;
        }

        @Override
        int area(int scale) {
            return (width + scale) * height;
        }
    }

    private static final class Wedge extends Box {
        Wedge(int width, int height) { super(width, height); }

        @Override
        int area(int scale) {
            return super.area(scale) >> 1;
        }
    }

    private static int countPrimes() {
        for (int i = 0; i < composite.length; i++) {
            composite[i] = false;
        }
        int count = 0;
        for (int i = 2; i < composite.length; i++) {
            if (!composite[i]) {
                count++;
                for (int multiple = 2 * i; multiple < composite.length; multiple += i) {
                    composite[multiple] = true;
                }
            }
        }
        return count;
    }

    private static void quicksort(int[] a, int first, int last) {
        int pivot = a[(first + last) >>> 1];
        int left = first;
        int right = last;
        while (left <= right) {
            while (a[left] < pivot) {
                left++;
            }
            while (a[right] > pivot) {
                right--;
            }
            if (left <= right) {
                int moved = a[left];
                a[left++] = a[right];
                a[right--] = moved;
            }
        }
        if (first < right) {
            quicksort(a, first, right);
        }
        if (left < last) {
            quicksort(a, left, last);
        }
    }

    private static int medianOfRandomNumbers() {
        for (int i = 0; i < numbers.length; i++) {
            seed = seed * 1_103_515_245 + 12_345;
            numbers[i] = seed >>> 8;
        }
        quicksort(numbers, 0, numbers.length - 1);
        return numbers[numbers.length / 2];
    }

    private static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

    private static int sumAreas() {
        int sum = 0;
        for (int scale = 0; scale < 8_000; scale++) {
            for (Shape shape : shapes) {
                sum += shape.area(scale);
            }
        }
        return sum;
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 23;
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            checksum = 31 * checksum + countPrimes() + medianOfRandomNumbers() + fibonacci(23) + sumAreas();
        }
        System.out.print("checksum ");
        System.out.println(checksum);
    }
}
