package pentomino.web.context;

/** Unwinds a program that the page has stopped. As on the desktop, it is no exception that a language catches. */
public final class Cancellation extends Error {
    private static final long serialVersionUID = 1L;
}
