package pentomino.web.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.teavm.jso.JSExport;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.interop.PlainValues;
import pentomino.support.text.Json;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;

/** The compiled script's entry point. */
public final class Analysis {
    private Analysis() {}

    /** TeaVM wants one. */
    public static void main(String[] arguments) {}

    /** Returns JSON with either an {@code answer} or, if the question's files or options are at fault, a {@code refusal}. */
    @JSExport
    public static String ask(String kind, Question question) {
        try {
            return Json.of(Map.of("answer", answer(kind, question).orElse(PlainValues.NOTHING)));
        } catch (IOException e) {
            return Json.of(Map.of("refusal", FileErrors.reason(e)));
        } catch (IllegalArgumentException | UsageError | ProgramError e) {
            return Json.of(Map.of("refusal", String.valueOf(e.getMessage())));
        }
    }

    private static Optional<Object> answer(String kind, Question question) throws IOException {
        Project project = new Project(question);
        int offset = question.getOffset();
        return switch (kind) {
            case "problems" -> Optional.of(problems(project, question.getPath().equals(question.getProgram())));
            case "options" -> Optional.empty();
            case "needs" -> Optional.of(needs(project));
            case "text" -> Optional.of(text(project.asked()));
            case "completions" ->
                Optional.of(Answers.completions(project.editor().completions(offset)));
            case "hover" -> project.editor().hover(offset).map(Answers::hover);
            case "signature" -> project.editor().signature(offset).map(Answers::signature);
            default -> throw new IllegalArgumentException("unknown question " + kind);
        };
    }

    /** Those of the program, and those of the file that is asked about, which the program may not use yet. */
    private static List<Map<String, Object>> problems(Project project, boolean isMainAsked) throws IOException {
        List<Diagnostic> found = new ArrayList<>(project.checker().check(project.main()));
        if (!isMainAsked) {
            found.addAll(project.editor().problems());
        }
        return found.stream()
                .map(problem -> Answers.problem(problem, project.normalized(problem.file())))
                .distinct()
                .toList();
    }

    /** The files that the program can be seen to use, and what keeps it from running in a page. */
    private static Map<String, Object> needs(Project project) throws IOException {
        ProgramSource main = project.main();
        Optional<Diagnostic> error = project.checker().check(main).stream()
                .filter(Diagnostic::isError)
                .findFirst();
        Needs needs = error.isPresent() ? Needs.NONE : project.checker().needs(main);
        Set<String> files = new TreeSet<>(project.filesRead());
        needs.files().forEach(name -> files.add(project.normalized(main.folder().pathOf(name))));
        Optional<Diagnostic> obstacle = error.or(() -> needs.foreignCalls().stream()
                .findFirst()
                .map(call -> Diagnostic.of(Diagnostic.ERROR, call, "it calls another program, which a page cannot")));
        return Map.of(
                "files", files, "obstacle", obstacle.map(Diagnostic::toString).orElse(""));
    }

    /** The text of a file in any encoding, or of a calculator's program. */
    private static Map<String, Object> text(ProgramSource file) throws IOException {
        ProgramText text = ProgramText.of(Builtins.VOCABULARY, file.main());
        return Map.of(
                "text", text.source().getCharacters().toString(),
                "warnings", text.warnings().stream().map(Diagnostic::summary).toList());
    }
}
