package pentomino.web.jdk.lang.invoke;

/** The DSL's generated code asks for a lookup, and only hands it on. */
public final class MethodHandles {
    private MethodHandles() {}

    public static final class Lookup {}

    public static Lookup lookup() {
        return new Lookup();
    }
}
