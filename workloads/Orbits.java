/**
 * Bodies that attract each other. They live throughout, and every step makes many vectors that are dropped at once.
 * No temporary is connected to a body, so inferred regions run it in constant space. Argument: STEPS.
 */
public class Orbits {
    static final int BODIES = 12;
    static final double STEP = 0.001;

    record Vector(double x, double y) {
        Vector plus(Vector other) { return new Vector(x + other.x, y + other.y); }
        Vector times(double factor) { return new Vector(x * factor, y * factor); }
        double squared() { return x * x + y * y; }
    }

    static class Body {
        double x, y, speedX, speedY;

        Vector towards(Body other) { return new Vector(other.x - x, other.y - y); }

        void move(Vector pull) {
            speedX += pull.x * STEP;
            speedY += pull.y * STEP;
            x += speedX * STEP;
            y += speedY * STEP;
        }
    }

    static Vector pullOn(Body body, Body[] bodies) {
        Vector pull = new Vector(0, 0);
        for (Body other : bodies) {
            Vector distance = body.towards(other);
            pull = pull.plus(distance.times(1 / (distance.squared() + 1)));
        }
        return pull;
    }

    public static void main(String[] args) {
        int steps = args.length > 0 ? Integer.parseInt(args[0]) : 150;
        Body[] bodies = new Body[BODIES];
        for (int i = 0; i < BODIES; i++) {
            bodies[i] = new Body();
            bodies[i].x = i % 4;
            bodies[i].y = i / 4;
            bodies[i].speedY = i % 4 - 1.5;
        }
        for (int step = 0; step < steps; step++) {
            for (Body body : bodies) {
                body.move(pullOn(body, bodies));
            }
        }
        double spread = 0;
        for (Body body : bodies) {
            spread += bodies[0].towards(body).squared();
        }
        System.out.println("spread after " + steps + " steps: " + (long)(spread * 1e6));
    }
}
