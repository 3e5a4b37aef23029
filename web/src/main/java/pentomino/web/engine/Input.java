package pentomino.web.engine;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** One thing that a person did, as {@code types.d.ts} describes it. Each kind has only some of the properties. */
interface Input extends JSObject {
    @JSProperty
    String getKind();

    /** A key's position by its name in key scripts, a gamepad's button or the kind of a pointer event. */
    @JSProperty
    String getName();

    /** Tells apart the things that can hold a key down. */
    @JSProperty
    String getId();

    @JSProperty
    String getText();

    @JSProperty
    boolean isOn();

    @JSProperty
    int getX();

    @JSProperty
    int getY();

    @JSProperty
    double getAmount();
}
