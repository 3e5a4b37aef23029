package pentomino.console;

/** A window as the program's thread sees it. */
public interface Display {
    /** False while the latest picture is too new for another to be seen. */
    boolean wantsPicture();

    /** Shows a copy of the picture, with the device's title and notice. */
    void show(Canvas picture, Device device);

    /** Sends waiting keys to the keyboard and pointer events to the view, and returns whether there were the latter. */
    boolean deliverInput(Keyboard keyboard, Device device);

    Pacer pacer();

    /** Returns true when the pacer lets the next frame run, or false after a short wait, so that the caller stays responsive. */
    boolean awaitTurn() throws InterruptedException;

    void sleep(long nanos) throws InterruptedException;

    /** Whether the chords with Ctrl+Shift work here. A browser keeps them for itself. */
    boolean hasChords();

    /** A voice that sounds in real time, in place of any earlier one. */
    Voice newVoice();

    void showMessage(String text);

    void awaitDismissal() throws InterruptedException;
}
