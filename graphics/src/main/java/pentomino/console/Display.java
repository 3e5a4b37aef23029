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

    /** A voice that sounds in real time, in place of any earlier one. */
    Voice newVoice();

    void showMessage(String text);

    void awaitDismissal() throws InterruptedException;
}
