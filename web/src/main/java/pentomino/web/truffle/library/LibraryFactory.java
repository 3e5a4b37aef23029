package pentomino.web.truffle.library;

public final class LibraryFactory<T extends Library> {
    private final T library;

    public LibraryFactory(T library) {
        this.library = library;
    }

    public T createDispatched(int limit) {
        return library;
    }
}
