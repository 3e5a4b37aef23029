package pentomino.support.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;

/** Answers an editor's questions about one version of one file. A cursor is an offset in chars from 0, within the text. */
public record Editor(EditorSupport language, Workspace workspace, Document document) {
    /** For a file that no other file uses. Otherwise see {@link Workspace#open}. */
    public static Editor of(EditorSupport language, ProgramSource file) {
        return new Workspace(language, _ -> List.of()).open(file);
    }

    /** The problems of this file's program, some of which may lie in its other files. */
    public List<Diagnostic> problems() {
        List<Document> mains = language.parts() == EditorSupport.Parts.INCLUDED
                ? workspace.usersOf(document, Symbol.Kind.FILE)
                : List.of();
        return (mains.isEmpty() ? List.of(document) : mains)
                .stream()
                        .flatMap(main -> language.checker().check(main.program()).stream())
                        .toList();
    }

    public Completions completions(int offset) {
        Expected expected = language.expectedAt(document, offset);
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Document file : expected.symbols().isEmpty() ? List.<Document>of() : workspace.programOf(document)) {
            boolean isThis = file.equals(document);
            for (Mention mention : file.index().mentions()) {
                boolean isVisible = isThis
                        ? !mention.span().touches(offset)
                        : !mention.symbol().isLocal();
                if (isVisible
                        && mention.role() != Mention.Role.READ
                        && expected.symbols().contains(mention.symbol().kind())) {
                    symbols.add(mention.symbol());
                }
            }
        }
        return new Completions(
                expected.typed(),
                Stream.concat(symbols.stream().map(Completion::of), expected.words().stream())
                        .toList());
    }

    public Optional<SignatureHelp> signature(int offset) {
        return language.signatureAt(document, offset);
    }

    public Optional<Hover> hover(int offset) {
        try {
            return language.hoverAt(document, offset, workspace.programOf(document))
                    .or(() -> mentionAt(offset).map(this::describe));
        } catch (ProgramError beyondLimit) {
            return Optional.empty();
        }
    }

    public Optional<Mention> mentionAt(int offset) {
        return document.index().mentionAt(offset);
    }

    /** Where the symbol at a cursor is defined or, failing that, first set. */
    public Optional<Location> definition(int offset) {
        return mentionAt(offset).flatMap(mention -> definitionOf(mention.symbol()));
    }

    /** Every mention of the symbol at a cursor, in all files. */
    public List<Location> references(int offset, boolean withDefinition) {
        List<Location> found = new ArrayList<>();
        mentionAt(offset)
                .ifPresent(at -> mentionsOf(at.symbol())
                        .forEach((file, mentions) -> mentions.stream()
                                .filter(mention -> withDefinition || mention.role() != Mention.Role.DEFINITION)
                                .forEach(mention -> found.add(new Location(file, mention.span())))));
        return found;
    }

    /** Throws a {@link Rename.Refused}, with the reason, if the program would no longer mean the same. */
    public Rename rename(int offset, String wanted) {
        Symbol symbol = renamableAt(offset).symbol();
        String name = language.newName(document, symbol, wanted.strip());
        Optional<Document> file = symbol.kind().isFile() ? workspace.fileOf(document, symbol) : Optional.empty();
        Map<Document, List<Mention>> mentions = mentionsOf(symbol);
        Symbol renamed = Rename.readBack(symbol, name, mentions);
        boolean isTaken = symbol.kind().isFile()
                ? mentions.keySet().stream()
                        .anyMatch(user -> language.fileOf(user, renamed).isPresent())
                : scopeOf(symbol).stream()
                        .anyMatch(other -> !other.index().mentionsOf(renamed).isEmpty());
        if (isTaken && !renamed.equals(symbol)) {
            throw new Rename.Refused("The " + symbol.kind().noun() + " " + name + " exists already.");
        }
        return new Rename(name, references(offset, true), renamed.equals(symbol) ? Optional.empty() : file);
    }

    /** The name at a cursor. Throws a {@link Rename.Refused} if there is none that could be changed. */
    public Mention renamableAt(int offset) {
        Mention mention = mentionAt(offset).orElseThrow(() -> new Rename.Refused("There is no name here to change."));
        if (mention.symbol().kind() == Symbol.Kind.FILE) {
            throw new Rename.Refused("Rename the file itself, and then change this line.");
        }
        return mention;
    }

    public List<OutlineItem> outline() {
        return document.index().outline();
    }

    public List<Swatch> swatches() {
        return document.index().swatches();
    }

    public Optional<String> colourLiteral(int rgb) {
        return language.colourLiteral(rgb);
    }

    private Hover describe(Mention mention) {
        Symbol symbol = mention.symbol();
        String what = "The " + symbol.kind().noun() + " `" + symbol.name() + "`";
        Location at = definitionOf(symbol).orElse(null);
        if (at == null) {
            return new Hover(mention.span(), "", what + ".", Optional.empty());
        }
        Document file = at.document();
        String name =
                "`" + file.path().substring(FileEntry.folderOf(file.path()).length()) + "`";
        if (symbol.kind().isFile()) {
            return new Hover(mention.span(), "", what + ", in " + name + ".", Optional.empty());
        }
        String where = ", from line " + (file.lines().lineOf(at.span().start()) + 1)
                + (file.equals(document) ? "" : " of " + name);
        String line = Diagnostic.printable(
                file.lineAround(at.span().start()).in(file.text()).strip());
        return new Hover(mention.span(), line, what + where + ".", Optional.empty());
    }

    private Optional<Location> definitionOf(Symbol symbol) {
        if (symbol.kind().isFile()) {
            return workspace.fileOf(document, symbol).map(file -> new Location(file, new Span(0, 0)));
        }
        List<Document> files = symbol.isLocal() ? List.of(document) : workspace.programOf(document);
        for (Mention.Role role : List.of(Mention.Role.DEFINITION, Mention.Role.WRITE)) {
            for (Document file : files) {
                for (Mention mention : file.index().mentionsOf(symbol)) {
                    if (mention.role() == role) {
                        return Optional.of(new Location(file, mention.span()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Map<Document, List<Mention>> mentionsOf(Symbol symbol) {
        Map<Document, List<Mention>> found = new LinkedHashMap<>();
        Document used =
                symbol.kind().isFile() ? workspace.fileOf(document, symbol).orElse(null) : null;
        if (used == null) {
            scopeOf(symbol).forEach(file -> found.put(file, file.index().mentionsOf(symbol)));
        } else {
            found.put(document, workspace.usesOf(used, symbol.kind(), document));
            workspace
                    .usersOf(used, symbol.kind())
                    .forEach(user -> found.put(user, workspace.usesOf(used, symbol.kind(), user)));
        }
        found.values().removeIf(List::isEmpty);
        return found;
    }

    /** The files in which the name means this symbol. A shared file that has it carries it into every program that uses that file. */
    private List<Document> scopeOf(Symbol symbol) {
        return symbol.isLocal()
                ? List.of(document)
                : Workspace.reached(
                        List.of(document),
                        file -> file.index().mentionsOf(symbol).isEmpty() ? List.of() : workspace.programOf(file));
    }
}
