package pentomino.web.editor;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** A program and a place in it, as the playground's {@code types.d.ts} describes them. */
public interface Question extends JSObject {
    interface File extends JSObject {
        @JSProperty
        String getPath();

        @JSProperty
        Int8Array getBytes();
    }

    @JSProperty
    String getLanguage();

    /** The path of the main file. */
    @JSProperty
    String getProgram();

    @JSProperty
    File[] getFiles();

    /** Each as NAME=VALUE. */
    @JSProperty
    String[] getOptions();

    /** The file that is asked about. */
    @JSProperty
    String getPath();

    @JSProperty
    int getOffset();
}
