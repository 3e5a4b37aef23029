package pentomino.web.jdk.lang.invoke;

/** One thread needs no fence. */
public final class VarHandle {
    private VarHandle() {}

    public static void storeStoreFence() {}
}
