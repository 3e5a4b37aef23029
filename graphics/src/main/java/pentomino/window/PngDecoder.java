package pentomino.window;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Reads PNG files of every kind with stb_image, which comes with the window's libraries. It needs no display. */
public final class PngDecoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};
    private static final int RGBA = 4;

    /** Makes something of an image's pixels, which are 0xAARRGGBB, row by row. */
    public interface Builder<T> {
        T build(int width, int[] argb);
    }

    private PngDecoder() {}

    /** A file that is no PNG, is damaged or has too many pixels is an {@link IOException} that says so. */
    public static <T> T decode(byte[] file, int mostPixels, Builder<T> builder) throws IOException {
        if (!Arrays.equals(Arrays.copyOf(file, SIGNATURE.length), SIGNATURE)) {
            throw new IOException("it is not a PNG file");
        }
        try {
            NativeLibraryFolder.choose();
        } catch (NoDisplayException e) {
            throw new IOException(e.getMessage(), e);
        }
        ByteBuffer bytes = MemoryUtil.memAlloc(file.length).put(0, file);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer width = stack.mallocInt(1);
            IntBuffer height = stack.mallocInt(1);
            IntBuffer channels = stack.mallocInt(1);
            if (!STBImage.stbi_info_from_memory(bytes, width, height, channels)) {
                throw damaged();
            }
            if ((long) width.get(0) * height.get(0) > mostPixels) {
                throw new IOException("it is " + width.get(0) + " by " + height.get(0) + ", which is more than "
                        + mostPixels + " pixels");
            }
            ByteBuffer rgba = STBImage.stbi_load_from_memory(bytes, width, height, channels, RGBA);
            if (rgba == null) {
                throw damaged();
            }
            int[] argb = new int[width.get(0) * height.get(0)];
            ByteBuffer redFirst = rgba.duplicate().order(ByteOrder.BIG_ENDIAN);
            Arrays.setAll(argb, i -> Integer.rotateRight(redFirst.getInt(RGBA * i), Byte.SIZE));
            STBImage.stbi_image_free(rgba);
            return builder.build(width.get(0), argb);
        } finally {
            MemoryUtil.memFree(bytes);
        }
    }

    private static IOException damaged() {
        return new IOException("the PNG file is damaged or cut short");
    }
}
