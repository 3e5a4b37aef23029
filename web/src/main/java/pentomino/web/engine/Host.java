package pentomino.web.engine;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int16Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** The browser as the engine sees it; {@code worker.js} implements it. An array is only lent for the call. */
interface Host extends JSObject {
    @JSFunctor
    interface Callback extends JSObject {
        void call();
    }

    @JSFunctor
    interface SampleSource extends JSObject {
        Int16Array render(int count);
    }

    Game game();

    boolean isStopRequested();

    /** Calls back after that many milliseconds, and not before waiting messages have been taken in. */
    void sleep(double milliseconds, Callback callback);

    boolean wantsPicture();

    /** The pixels are 0xRRGGBB. */
    void showPicture(Int32Array pixels, int width, int height, String title, String notice);

    /** Each button of the gamepad comes as BUTTON=KEY. */
    void showControls(String help, String[] buttonsAndKeys);

    void showMessage(String text);

    boolean isShowingMessage();

    @Nullable
    Input nextInput();

    /** How many bytes of standard input are there already. */
    int bytesToRead();

    /** The next byte of standard input, -1 at its end, or {@link PageStreams#NOT_YET}. */
    int readByte();

    void write(boolean isError, Int8Array bytes);

    void save(String path, Int8Array bytes);

    /** From now on the host asks for samples as time passes. */
    void startSound(int sampleRate, SampleSource source);

    /** A frame is taking long. This is the state dump, should the page stop the program in it. */
    void stuck(String state);

    /** A run is over. The error is empty if there was none. */
    void ended(String state, String status, int exitStatus, String error);

    /** The program that had ended runs again. */
    void restarted();
}
