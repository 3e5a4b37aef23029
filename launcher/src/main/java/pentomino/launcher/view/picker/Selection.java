package pentomino.launcher.view.picker;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The programs that match what has been typed, and which of them is chosen. There may be none. */
record Selection(ProgramList programs, String filter, List<ProgramList.Entry> shown, int index) {
    static Selection of(ProgramList programs) {
        return new Selection(programs, "", programs.entries(), 0);
    }

    Optional<ProgramList.Entry> chosen() {
        return shown.isEmpty() ? Optional.empty() : Optional.of(shown.get(index));
    }

    Selection at(int wanted) {
        return new Selection(programs, filter, shown, Math.clamp(wanted, 0, Math.max(0, shown.size() - 1)));
    }

    /** Keeps the programs that have each typed word somewhere, and chooses the first whose name starts with the text. */
    Selection filteredBy(String text) {
        String wanted = lowerCase(text).strip();
        List<String> words = List.of(wanted.split(" +", -1));
        List<ProgramList.Entry> matches = programs.entries().stream()
                .filter(entry -> words.stream().allMatch(wordsOf(entry)::contains))
                .toList();
        int best = IntStream.range(0, matches.size())
                .filter(i -> lowerCase(matches.get(i).file().getFileName().toString())
                        .startsWith(wanted))
                .findFirst()
                .orElse(0);
        return new Selection(programs, text, matches, best);
    }

    /** All of a list, which may be a newer one, with the choice still on its file. */
    Selection unfiltered(ProgramList newer) {
        List<Path> files = newer.entries().stream().map(ProgramList.Entry::file).toList();
        int same = chosen().map(entry -> files.indexOf(entry.file())).orElse(-1);
        return of(newer).at(same < 0 ? index : same);
    }

    String nameOf(ProgramList.Entry entry) {
        return programs.folder().relativize(entry.file()).toString();
    }

    private String wordsOf(ProgramList.Entry entry) {
        return lowerCase(String.join(" ", nameOf(entry), entry.group(), entry.language(), entry.description()));
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
