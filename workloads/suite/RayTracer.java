import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Two threads render a cloud of spheres with shadows and reflections, taking tiles from a shared list. Rays are traced
 * through a hierarchy of bounding boxes. Some pixels are then traced against every sphere, and must come out the same.
 */
public final class RayTracer {
    private static final int TILES = 25;
    private static final int TILE_SIDE = 4;
    private static final int TILES_ACROSS = 8;
    private static final int TILES_IN_FRAME = 40;
    private static final int SPHERES = 750;
    private static final int THREADS = 2;
    private static final int REFLECTIONS = 2;
    private static final int TILES_FOR_EACH_CHECK = 20;
    private static final double EPSILON = 1e-6;

    private record Vector(double x, double y, double z) {
        Vector plus(Vector other) { return new Vector(x + other.x, y + other.y, z + other.z); }

        Vector minus(Vector other) { return new Vector(x - other.x, y - other.y, z - other.z); }

        Vector times(double factor) { return new Vector(x * factor, y * factor, z * factor); }

        Vector times(Vector other) { return new Vector(x * other.x, y * other.y, z * other.z); }

        Vector min(Vector other) {
            return new Vector(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
        }

        Vector max(Vector other) {
            return new Vector(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
        }

        double dot(Vector other) { return x * other.x + y * other.y + z * other.z; }

        Vector unit() { return times(1 / Math.sqrt(dot(this))); }

        double along(int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
    }

    private static final class Ray {
        final Vector origin;
        final Vector direction;
        final Vector inverse;

        Ray(Vector origin, Vector direction) {
            this.origin = origin;
            this.direction = direction;
            inverse = new Vector(1 / direction.x(), 1 / direction.y(), 1 / direction.z());
        }
    }

    private record Material(Vector colour, double mirror) {}

    /** The nearest thing that a ray has met so far. */
    private static final class Hit {
        double distance = Double.MAX_VALUE;
        Sphere sphere;
    }

    private record Box(Vector low, Vector high) {
        Box union(Box other) { return new Box(low.min(other.low), high.max(other.high)); }

        boolean meets(Ray ray, double within) {
            Vector toLow = low.minus(ray.origin).times(ray.inverse);
            Vector toHigh = high.minus(ray.origin).times(ray.inverse);
            double enters = 0;
            double leaves = within;
            for (int axis = 0; axis < 3 && enters <= leaves; axis++) {
                double a = toLow.along(axis);
                double b = toHigh.along(axis);
                enters = Math.max(enters, a < b ? a : b);
                leaves = Math.min(leaves, a < b ? b : a);
            }
            return enters <= leaves;
        }
    }

    private abstract static class Shape {
        abstract Box bounds();

        abstract void intersect(Ray ray, Hit hit);
    }

    private static final class Sphere extends Shape {
        final Vector centre;
        final double radius;
        final Material material;

        Sphere(Vector centre, double radius, Material material) {
            this.centre = centre;
            this.radius = radius;
            this.material = material;
        }

        Box bounds() {
            Vector reach = new Vector(radius, radius, radius);
            return new Box(centre.minus(reach), centre.plus(reach));
        }

        void intersect(Ray ray, Hit hit) {
            Vector toCentre = centre.minus(ray.origin);
            double closest = toCentre.dot(ray.direction);
            double square = radius * radius - toCentre.dot(toCentre) + closest * closest;
            if (square > 0) {
                double distance = closest - Math.sqrt(square);
                if (distance > EPSILON && distance < hit.distance) {
                    hit.distance = distance;
                    hit.sphere = this;
                }
            }
        }
    }

    private static final class Branch extends Shape {
        final int axis;
        final Shape lower;
        final Shape upper;
        final Box box;

        Branch(int axis, Shape lower, Shape upper) {
            this.axis = axis;
            this.lower = lower;
            this.upper = upper;
            box = lower.bounds().union(upper.bounds());
        }

        /** Divides the spheres at their mean position, along each axis in turn. */
        static Shape over(List<Sphere> spheres, int axis) {
            if (spheres.size() == 1) {
                return spheres.get(0);
            }
            double total = 0;
            for (Sphere sphere : spheres) {
                total += sphere.centre.along(axis);
            }
            double mean = total / spheres.size();
            List<Sphere> lower = new ArrayList<>();
            List<Sphere> upper = new ArrayList<>();
            for (Sphere sphere : spheres) {
                (sphere.centre.along(axis) < mean ? lower : upper).add(sphere);
            }
            int next = (axis + 1) % 3;
            return new Branch(axis, over(lower, next), over(upper, next));
        }

        Box bounds() { return box; }

        void intersect(Ray ray, Hit hit) {
            if (box.meets(ray, hit.distance)) {
                boolean upwards = ray.direction.along(axis) > 0;
                (upwards ? lower : upper).intersect(ray, hit);
                (upwards ? upper : lower).intersect(ray, hit);
            }
        }
    }

    /** Tries every sphere. */
    private static final class Group extends Shape {
        final List<Sphere> spheres;

        Group(List<Sphere> spheres) { this.spheres = spheres; }

        Box bounds() { return spheres.stream().map(Sphere::bounds).reduce(Box::union).orElseThrow(); }

        void intersect(Ray ray, Hit hit) {
            for (Sphere sphere : spheres) {
                sphere.intersect(ray, hit);
            }
        }
    }

    private static final class Renderer {
        private final Shape scene;
        private final Vector toLight = new Vector(-1, 2, -2).unit();
        private final Vector sky = new Vector(0.4, 0.6, 0.9);
        int rays;

        Renderer(Shape scene) { this.scene = scene; }

        private Hit cast(Ray ray) {
            Hit hit = new Hit();
            rays++;
            scene.intersect(ray, hit);
            return hit;
        }

        private Vector shade(Ray ray, int reflections) {
            Hit hit = cast(ray);
            if (hit.sphere == null) {
                return sky.times(0.7 + 0.3 * ray.direction.y());
            }
            Material material = hit.sphere.material;
            Vector point = ray.origin.plus(ray.direction.times(hit.distance));
            Vector normal = point.minus(hit.sphere.centre).times(1 / hit.sphere.radius);
            double facing = normal.dot(toLight);
            boolean lit = facing > 0 && cast(new Ray(point, toLight)).sphere == null;
            Vector colour = material.colour().times(lit ? 0.2 + 0.8 * facing : 0.2);
            if (material.mirror() == 0 || reflections == 0) {
                return colour;
            }
            Vector bounce = ray.direction.minus(normal.times(2 * normal.dot(ray.direction)));
            Vector reflected = shade(new Ray(point, bounce), reflections - 1);
            return colour.times(1 - material.mirror()).plus(reflected.times(material.mirror()));
        }

        /** The camera moves sideways from frame to frame. */
        int pixel(int tile, int index) {
            int frame = tile / TILES_IN_FRAME;
            int place = tile * 7 % TILES_IN_FRAME; // Scattered, so that part of a frame is a fair sample of it.
            double width = TILES_ACROSS * TILE_SIDE;
            double height = TILES_IN_FRAME / TILES_ACROSS * TILE_SIDE;
            double x = place % TILES_ACROSS * TILE_SIDE + index % TILE_SIDE + 0.5 - width / 2;
            double y = place / TILES_ACROSS * TILE_SIDE + index / TILE_SIDE + 0.5 - height / 2;
            Vector eye = new Vector(frame % 16 * 0.25, 0, -24);
            Vector colour = shade(new Ray(eye, new Vector(x, -y, width).unit()), REFLECTIONS).times(255);
            return (int)colour.x() << 16 | (int)colour.y() << 8 | (int)colour.z();
        }
    }

    /** Hands out tiles, and takes them back finished. */
    private static final class Film {
        final int[][] tiles;
        private int next;
        int rays;

        Film(int count) { tiles = new int[count][]; }

        synchronized int take() { return next < tiles.length ? next++ : -1; }

        synchronized void develop(int tile, int[] pixels) { tiles[tile] = pixels; }

        synchronized void count(int moreRays) { rays += moreRays; }
    }

    private static void work(Shape scene, Film film) {
        Renderer renderer = new Renderer(scene);
        for (int tile = film.take(); tile >= 0; tile = film.take()) {
            int[] pixels = new int[TILE_SIDE * TILE_SIDE];
            for (int index = 0; index < pixels.length; index++) {
                pixels[index] = renderer.pixel(tile, index);
            }
            film.develop(tile, pixels);
        }
        film.count(renderer.rays);
    }

    private static List<Sphere> cloud() {
        Random random = new Random(5);
        Material[] materials = new Material[12];
        for (int i = 0; i < materials.length; i++) {
            Vector colour = new Vector(random.nextFloat(), random.nextFloat(), random.nextFloat());
            materials[i] = new Material(colour, i % 3 == 0 ? 0.6 : 0);
        }
        List<Sphere> spheres = new ArrayList<>();
        for (int i = 0; i < SPHERES; i++) {
            Vector centre =
                new Vector(random.nextFloat() * 24 - 12, random.nextFloat() * 16 - 8, random.nextFloat() * 12 - 6);
            spheres.add(new Sphere(centre, 0.2 + 0.5 * random.nextFloat(), materials[i % materials.length]));
        }
        return spheres;
    }

    private static boolean isFound(Sphere sphere, Shape scene) {
        Vector offset = new Vector(0.3, 0.4, 1);
        Hit hit = new Hit();
        scene.intersect(new Ray(sphere.centre.minus(offset), offset.unit()), hit);
        return hit.distance * hit.distance < offset.dot(offset);
    }

    public static void main(String[] arguments) throws InterruptedException {
        Film film = new Film(Suite.size(arguments, TILES));
        List<Sphere> spheres = cloud();
        Shape scene = Branch.over(spheres, 0);
        List<Thread> workers = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            workers.add(new Thread(() -> work(scene, film)));
        }
        workers.forEach(Thread::start);
        for (Thread worker : workers) {
            worker.join();
        }

        Renderer plain = new Renderer(new Group(spheres));
        int digest = 0;
        for (int tile = 0; tile < film.tiles.length; tile++) {
            Suite.check(isFound(spheres.get(tile * 31 % SPHERES), scene), "a ray aimed at a sphere meets something");
            if (tile % TILES_FOR_EACH_CHECK == 4) {
                Suite.check(film.tiles[tile][5] == plain.pixel(tile, 5), "the hierarchy finds the nearest sphere");
            }
            for (int pixel : film.tiles[tile]) {
                digest = digest * 31 + pixel;
            }
        }
        System.out.println(film.tiles.length + " tiles, " + film.rays + " rays");
        System.out.println("picture " + Integer.toHexString(digest));
    }
}
