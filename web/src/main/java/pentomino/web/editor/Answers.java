package pentomino.web.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import pentomino.console.Canvas;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Completions;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Picture;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Fix;

/** The editor's records as plain values, with the members that the playground's {@code types.d.ts} lists. */
final class Answers {
    private Answers() {}

    static Map<String, Object> problem(Diagnostic problem, String path) {
        return Map.of(
                "severity", problem.severity(),
                "path", path,
                "line", problem.line(),
                "from", problem.offset(),
                "to", problem.endOffset(),
                "summary", problem.summary(),
                "notes", problem.notes(),
                "fixes", problem.fixes().stream().map(Answers::fix).toList());
    }

    static Map<String, Object> completions(Completions completions) {
        return Map.of(
                "typed", span(completions.typed()),
                "items", completions.items().stream().map(Answers::completion).toList());
    }

    static Map<String, Object> hover(Hover hover) {
        return Map.of(
                "span", span(hover.span()),
                "code", hover.code(),
                "help", hover.help(),
                "pictures", hover.picture().map(Answers::picture).map(List::of).orElse(List.of()));
    }

    /** The form that fits best, and where in it the argument at the cursor is. */
    static Map<String, Object> signature(SignatureHelp signature) {
        SignatureHelp.Form form = signature.forms().get(signature.active());
        int argument = signature.argument();
        boolean isKnown = argument >= 0 && argument < form.parameters().size();
        return Map.of(
                "text", form.text(),
                "argument", span(isKnown ? form.parameters().get(argument) : new Span(0, 0)),
                "help", signature.help());
    }

    private static Map<String, Object> fix(Fix fix) {
        return Map.of(
                "title", fix.title(),
                "line", fix.line(),
                "from", fix.offset(),
                "to", fix.endOffset(),
                "replacement", fix.replacement());
    }

    private static Map<String, Object> completion(Completion item) {
        return Map.of(
                "label", item.label(),
                "text", item.text(),
                "detail", item.detail(),
                "help", item.help(),
                "isWord", item.symbol().isEmpty());
    }

    private static Map<String, Object> picture(Picture picture) {
        Canvas canvas = picture.canvas();
        return Map.of(
                "width", canvas.width(),
                "colours", Arrays.stream(canvas.pixels()).boxed().toList());
    }

    private static Map<String, Object> span(Span span) {
        return Map.of("from", span.start(), "to", span.end());
    }
}
