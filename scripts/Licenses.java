import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Document;

/**
 * Writes the package's licenses folder from the jars that it bundles: what each one's POM declares, the notices inside
 * it, and the text of every licence named. A jar whose licence is unknown stops the build.
 *
 * <p>Arguments: a file that lists the jars in the Maven repository, licenses.txt, a jar of SPDX texts, and the folder.
 */
public final class Licenses {
    private static final Pattern NOTICE =
            Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying|copyright).*");
    private static final String HEADER = """
            # What Pentomino bundles

            The Java runtime is OpenJDK, under the GPL 2 with the Classpath Exception; its licences and notices are in
            [runtime/legal](../runtime/legal). The libraries below are in `lib` and `modules`, unmodified, each in a jar of its own
            that you may replace. The copyright of each is its authors', and its source is at the address given.
            The page in `web`, and so each exported game, holds compiled parts of Truffle's API and of the class library of
            [TeaVM](https://teavm.org), by Alexey Andreev and others, under [Apache-2.0](Apache-2.0.txt).
            A licence's link leads to its standard text.

            | jar | authors | licence | source | also holds | its own notices |
            | --- | --- | --- | --- | --- | --- |
            """;

    /** A line of licenses.txt. */
    private record Rule(String kind, Pattern subject, List<String> ids, String remark) {
        static Rule parse(String line) {
            String[] columns = line.split(" +\\| +", -1);
            return new Rule(
                    columns[0],
                    Pattern.compile(columns[1], Pattern.CASE_INSENSITIVE),
                    List.of(columns[2].split(" ")),
                    columns.length > 3 ? columns[3] : "");
        }
    }

    private final List<Rule> rules;
    private final Path texts;
    private final Path folder;

    private Licenses(List<Rule> rules, Path texts, Path folder) {
        this.rules = rules;
        this.texts = texts;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws Exception {
        List<Rule> rules = Files.readAllLines(Path.of(arguments[1])).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Rule::parse)
                .toList();
        Path folder = Files.createDirectories(Path.of(arguments[3]));
        try (FileSystem texts = FileSystems.newFileSystem(Path.of(arguments[2]))) {
            Licenses licenses = new Licenses(rules, texts.getPath("licenses"), folder);
            Set<String> rows = new TreeSet<>();
            for (String jar : Files.readAllLines(Path.of(arguments[0]))) {
                rows.add(licenses.row(Path.of(jar)));
            }
            Files.writeString(folder.resolve("README.md"), HEADER + String.join("", rows));
        } catch (IllegalArgumentException e) {
            System.err.println("pento: " + e.getMessage());
            System.exit(2);
        }
    }

    private String row(Path jar) throws Exception {
        String name = jar.getFileName().toString();
        List<Document> poms = pomWithParents(jar);
        Set<String> ids = new TreeSet<>();
        for (String license : inherited(poms, "licenses/license")) {
            ids.addAll(matching("named", license)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            name + " has a licence that scripts/licenses.txt does not know: " + license))
                    .ids());
        }
        if (ids.isEmpty()) {
            throw new IllegalArgumentException("the POM of " + name + " names no licence");
        }
        List<String> parts = new ArrayList<>();
        for (Rule part : matching("inside", name).toList()) {
            parts.add(part.remark() + " (" + links(part.ids()) + ")");
        }
        List<String> authors =
                inherited(poms, "organization/name", "developers/developer/name", "developers/developer/id");
        String source = inherited(poms, "scm/url", "url").stream().findFirst().orElse("");
        return Stream.of(name, String.join(", ", authors), links(ids), source, String.join("; ", parts), notices(jar))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private Stream<Rule> matching(String kind, String subject) {
        return rules.stream()
                .filter(rule -> rule.kind().equals(kind))
                .filter(rule -> rule.subject().matcher(subject).find());
    }

    /** Links to the texts of licences, which this copies. */
    private String links(Iterable<String> ids) throws IOException {
        List<String> links = new ArrayList<>();
        for (String id : ids) {
            Files.write(folder.resolve(id + ".txt"), Files.readAllBytes(texts.resolve(id + ".txt")));
            links.add("[" + id + "](" + id + ".txt)");
        }
        return String.join(", ", links);
    }

    /** Links to the notices inside a jar, which this copies. */
    private String notices(Path jar) throws IOException {
        List<String> links = new ArrayList<>();
        try (FileSystem content = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(content.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (NOTICE.matcher(file.getFileName().toString()).matches()) {
                    String copy = jar.getFileName().toString().replaceFirst("\\.jar$", "") + file;
                    Files.createDirectories(folder.resolve(copy).getParent());
                    Files.write(folder.resolve(copy), Files.readAllBytes(file));
                    links.add("[" + file.getFileName() + "](" + copy + ")");
                }
            }
        }
        return String.join(", ", links);
    }

    private static List<Document> pomWithParents(Path jar) throws Exception {
        Path version = jar.getParent();
        List<Document> poms = new ArrayList<>(List.of(pomIn(version)));
        String group = inherited(poms, "groupId", "parent/groupId").getFirst();
        Path repository = version.getParent().getParent();
        for (int i = group.split("\\.").length; i > 0; i--) {
            repository = repository.getParent();
        }
        while (!values(poms.getLast(), "parent").isEmpty()) {
            Document child = poms.getLast();
            poms.add(pomIn(repository
                    .resolve(values(child, "parent/groupId").getFirst().replace('.', '/'))
                    .resolve(values(child, "parent/artifactId").getFirst())
                    .resolve(values(child, "parent/version").getFirst())));
        }
        return poms;
    }

    private static Document pomIn(Path version) throws Exception {
        Path pom = version.resolve(version.getParent().getFileName() + "-" + version.getFileName() + ".pom");
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom.toFile());
    }

    /** The values of the first of some elements that the nearest POM has. */
    private static List<String> inherited(List<Document> poms, String... elements) throws Exception {
        for (Document pom : poms) {
            for (String element : elements) {
                List<String> values = values(pom, element);
                if (!values.isEmpty()) {
                    return values;
                }
            }
        }
        return List.of();
    }

    private static List<String> values(Document pom, String element) throws Exception {
        List<String> values = new ArrayList<>();
        XPathFactory.newInstance()
                .newXPath()
                .evaluateExpression("/project/" + element, pom, XPathNodes.class)
                .forEach(node -> values.add(node.getTextContent().strip().replaceAll("\\s+", " ")));
        return values;
    }
}
