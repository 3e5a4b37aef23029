package pentomino.web.engine;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** A program and how to run it, as {@code types.d.ts} describes it. What is left out is null. */
interface Game extends JSObject {
    interface File extends JSObject {
        @JSProperty
        String getPath();

        @JSProperty
        Int8Array getBytes();
    }

    @JSProperty
    String getProgram();

    @JSProperty
    String getLanguage();

    /** A later file hides an earlier one of the same path. */
    @JSProperty
    File[] getFiles();

    /** Each as NAME=VALUE. */
    @JSProperty
    String[] getOptions();

    @JSProperty
    String[] getArguments();

    /** In decimal, as is {@link #getFrames}: a JavaScript number cannot hold every {@code long}. */
    @JSProperty
    @Nullable
    String getSeed();

    @JSProperty
    @Nullable
    String getFrames();

    @JSProperty
    @Nullable
    String getKeys();

    @JSProperty
    double getSpeed();

    @JSProperty
    boolean isHeadless();
}
