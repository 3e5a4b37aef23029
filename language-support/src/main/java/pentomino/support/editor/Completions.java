package pentomino.support.editor;

import java.util.List;

/** All that fits a cursor's place. The editor narrows it down by what is typed, which a chosen item replaces. */
public record Completions(Span typed, List<Completion> items) {}
