package pentomino.support.text;

import com.oracle.truffle.api.source.Source;

/** A file's text with its name, and the encoding that it had, which decides the bytes of PTML's strings. */
public record SourceFile(Source source, SourceEncoding encoding) {
    public static SourceFile of(String language, String name, SourceText text) {
        return new SourceFile(Source.newBuilder(language, text.text(), name).build(), text.encoding());
    }
}
