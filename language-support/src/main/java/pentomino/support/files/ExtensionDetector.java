package pentomino.support.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.support.text.SourceText;

/** Tells Truffle a language's files by their extension, in any letter case, and their encoding by their bytes. */
public abstract class ExtensionDetector implements TruffleFile.FileTypeDetector {
    private final String mimeType;
    private final List<String> extensions;

    /** Takes extensions in lower case, each with its dot. */
    protected ExtensionDetector(String mimeType, String... extensions) {
        this.mimeType = mimeType;
        this.extensions = List.of(extensions);
    }

    @Override
    public final @Nullable String findMimeType(TruffleFile file) {
        String name = Objects.requireNonNullElse(file.getName(), "").toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(name::endsWith) ? mimeType : null;
    }

    /** Only a source that an embedder builds from a file comes this way. */
    @Override
    public Charset findEncoding(TruffleFile file) throws IOException {
        byte[] bytes = ProgramFiles.readBytes(file);
        return SourceText.utf16Of(bytes)
                .orElseGet(() -> SourceText.isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }
}
