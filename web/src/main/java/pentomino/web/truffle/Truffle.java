package pentomino.web.truffle;

public final class Truffle {
    private Truffle() {}

    public static TruffleRuntime getRuntime() {
        return new TruffleRuntime();
    }
}
