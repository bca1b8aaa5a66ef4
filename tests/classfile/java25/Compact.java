// A compact source file: no class, no imports, and an instance main method.
int calls = 40;

public record Point(int x, int y) {}

class Base {
    Base() { report(); }
    void report() {}
}

class Early extends Base {
    final String name;

    Early(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("empty");
        }
        this.name = name + calls++;
        super();
    }

    void report() { IO.println("before super: " + name); }
}

void main() {
    List<Object> things = new ArrayList<>(List.of(new Point(1, 2), "text", 3));
    for (Object thing : things.reversed()) {
        IO.print(switch (thing) {
            case Point(int x, _) -> "x is " + x;
            case String _, Integer _ -> "not a point";
            default -> "";
        });
        IO.println();
    }
    new Early(IO.readln("name? "));
    IO.println(IO.readln() + " " + calls);
}
