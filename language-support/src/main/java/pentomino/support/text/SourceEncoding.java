package pentomino.support.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

/** The encodings that source files and key scripts may have. */
public enum SourceEncoding {
    /** An embedder decoded the text. */
    UNKNOWN,
    UTF_8,
    UTF_16,
    /** With its five undefined bytes as the control characters of the same number, so that no byte is lost. */
    WINDOWS_1252;

    /** A source option by which the reader tells a language what the file's encoding was. */
    public static final OptionKey<String> OPTION = new OptionKey<>("");

    public static String optionName(String language) {
        return language + ".SourceEncoding";
    }

    public static OptionDescriptors descriptorsFor(String language) {
        return OptionDescriptors.create(List.of(OptionDescriptor.newBuilder(OPTION, optionName(language))
                .category(OptionCategory.INTERNAL)
                .stability(OptionStability.STABLE)
                .help("The encoding that the source's file had.")
                .build()));
    }

    /** The bytes that this text was in its file. Text from UTF-16 becomes UTF-8. */
    public byte[] bytesOf(String text) {
        return this == WINDOWS_1252 ? Windows1252.encode(text) : text.getBytes(StandardCharsets.UTF_8);
    }
}
