package pentomino.web.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Embeds the resources, such as the font, that lie in the package of a class of ours that the engine reaches. */
public final class EmbeddedResources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        Set<String> folders = classes.stream()
                .filter(name -> name.startsWith("pentomino."))
                .map(name -> folderOf(name.replace('.', '/')))
                .collect(Collectors.toSet());
        return EngineCompiler.classPath().stream()
                .flatMap(EmbeddedResources::namesIn)
                .filter(name -> folders.contains(folderOf(name)) && !name.endsWith(".class"))
                .sorted()
                .toArray(String[]::new);
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static Stream<String> namesIn(File entry) {
        try (FileSystem jar = entry.isFile() ? FileSystems.newFileSystem(entry.toPath()) : null) {
            Path root = jar == null ? entry.toPath() : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                return files
                        .filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList()
                        .stream();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
