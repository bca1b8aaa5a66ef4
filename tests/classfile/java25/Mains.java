import module java.base;

/** Each nested class is started by its name. */
class Mains {
    static class Static {
        static void main() { IO.println("static, without arguments"); }
    }

    static class Both {
        static void main() { IO.println("the one with arguments comes first"); }
        protected void main(String[] arguments) { IO.println("instance, with " + List.of(arguments)); }
    }

    static class Inherited extends Both {
        Inherited() { IO.println("constructed"); }
    }

    interface Startable {
        default void main() { IO.println("default method"); }
    }

    static class Default implements Startable {
        private static void main(String[] arguments) { IO.println("a private one is passed over"); }
    }

    static class Unconstructable {
        Unconstructable(int number) {}
        void main() {}
    }

    abstract static class Abstract {
        void main() {}
    }
}
