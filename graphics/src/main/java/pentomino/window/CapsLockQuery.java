package pentomino.window;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Asks the X server how Caps Lock stands. GLFW tells only along with a key, and on other systems that has to do. */
final class CapsLockQuery {
    private static final int CORE_KEYBOARD = 0x100;
    // Of Xlib's XkbStateRec: room for it, the place of locked_mods, and LockMask.
    private static final int STATE_BYTES = 32;
    private static final int LOCKED_MODIFIERS = 9;
    private static final int LOCK_MASK = 2;

    private final long getState = GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11 ? findGetState() : MemoryUtil.NULL;

    Optional<Boolean> isOn() {
        if (getState == MemoryUtil.NULL) {
            return Optional.empty();
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer state = stack.calloc(STATE_BYTES);
            int status = JNI.invokePPI(
                    GLFWNativeX11.glfwGetX11Display(), CORE_KEYBOARD, MemoryUtil.memAddress(state), getState);
            return status == 0 ? Optional.of((state.get(LOCKED_MODIFIERS) & LOCK_MASK) != 0) : Optional.empty();
        }
    }

    private static long findGetState() {
        try {
            return APIUtil.apiCreateLibrary("libX11.so.6").getFunctionAddress("XkbGetState");
        } catch (UnsatisfiedLinkError e) {
            return MemoryUtil.NULL;
        }
    }
}
