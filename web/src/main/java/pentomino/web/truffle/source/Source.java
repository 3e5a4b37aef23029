package pentomino.web.truffle.source;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.PolyglotContext;
import pentomino.web.truffle.TruffleFile;
import pentomino.web.truffle.TruffleLanguage;
import pentomino.web.truffle.nodes.LanguageInfo;

/** A text with its name and lines. Lines end at LF, CR LF or CR, as in Truffle. */
public final class Source {
    private final String language;
    private final String text;
    private final String name;
    private final @Nullable String path;
    private final @Nullable String mimeType;
    private final Map<String, String> options;
    private int @Nullable [] lineStarts;

    private Source(SourceBuilder builder) {
        this.language = builder.language;
        this.text = builder.text;
        this.name = builder.name;
        this.path = builder.path;
        this.mimeType = builder.mimeType;
        this.options = builder.options;
    }

    public static SourceBuilder newBuilder(String language, TruffleFile file) {
        return new LiteralBuilder(language, file.getCanonicalFile().getPath());
    }

    public static LiteralBuilder newBuilder(String language, CharSequence text, String name) {
        return new LiteralBuilder(language, null).name(name).content(text);
    }

    public static @Nullable String findMimeType(TruffleFile file) throws IOException {
        for (LanguageInfo language : PolyglotContext.current().languages(false).values()) {
            for (TruffleFile.FileTypeDetector detector : language.detectors()) {
                String mimeType = detector.findMimeType(file);
                if (mimeType != null) {
                    return mimeType;
                }
            }
        }
        return null;
    }

    public static @Nullable String findLanguage(String mimeType) {
        return PolyglotContext.current().languages(false).values().stream()
                .filter(language -> language.getMimeTypes().contains(mimeType))
                .map(LanguageInfo::getId)
                .findFirst()
                .orElse(null);
    }

    public String getLanguage() {
        return language;
    }

    public String getName() {
        return name;
    }

    public @Nullable String getPath() {
        return path;
    }

    public @Nullable String getMimeType() {
        return mimeType;
    }

    public OptionValues getOptions(TruffleLanguage<?> reader) {
        return reader.sourceOptions(options);
    }

    public CharSequence getCharacters() {
        return text;
    }

    public int getLength() {
        return text.length();
    }

    public int getLineCount() {
        int[] starts = lineStarts();
        return starts[starts.length - 1] == text.length() ? starts.length - 1 : starts.length;
    }

    public int getLineStartOffset(int line) {
        return lineStarts()[line - 1];
    }

    public int getLineLength(int line) {
        int end = getLineStartOffset(line);
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end - getLineStartOffset(line);
    }

    public CharSequence getCharacters(int line) {
        return text.substring(getLineStartOffset(line), getLineStartOffset(line) + getLineLength(line));
    }

    public int getLineNumber(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int getColumnNumber(int offset) {
        return offset - getLineStartOffset(getLineNumber(offset)) + 1;
    }

    public SourceSection createSection(int start, int length) {
        return new SourceSection(this, start, length);
    }

    public SourceSection createSection(int line) {
        return createSection(getLineStartOffset(line), getLineLength(line));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source source
                && name.equals(source.name)
                && Objects.equals(path, source.path)
                && text.equals(source.text);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    private int[] lineStarts() {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(this::startsLine)
                    .toArray();
        }
        return lineStarts;
    }

    private boolean startsLine(int offset) {
        char before = offset == 0 ? '\n' : text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }

    public static class SourceBuilder {
        private final String language;
        private final @Nullable String path;
        private final Map<String, String> options = new HashMap<>();
        private String text = "";
        private String name = "";
        private @Nullable String mimeType;

        SourceBuilder(String language, @Nullable String path) {
            this.language = language;
            this.path = path;
        }

        public SourceBuilder name(String newName) {
            name = newName;
            return this;
        }

        public LiteralBuilder content(CharSequence content) {
            text = content.toString();
            return (LiteralBuilder) this;
        }

        public SourceBuilder mimeType(String newMimeType) {
            mimeType = newMimeType;
            return this;
        }

        public SourceBuilder option(String key, String value) {
            options.put(key, value);
            return this;
        }

        public Source build() {
            return new Source(this);
        }
    }

    public static final class LiteralBuilder extends SourceBuilder {
        LiteralBuilder(String language, @Nullable String path) {
            super(language, path);
        }

        @Override
        public LiteralBuilder name(String newName) {
            return (LiteralBuilder) super.name(newName);
        }

        @Override
        public LiteralBuilder mimeType(String newMimeType) {
            return (LiteralBuilder) super.mimeType(newMimeType);
        }

        @Override
        public LiteralBuilder option(String key, String value) {
            return (LiteralBuilder) super.option(key, value);
        }
    }
}
