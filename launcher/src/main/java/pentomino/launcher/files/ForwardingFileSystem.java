package pentomino.launcher.files;

import java.net.URI;
import java.nio.file.Path;
import org.graalvm.polyglot.io.FileSystem;

/** A file system over another, whose paths it keeps. Only what touches no file is forwarded as it is. */
public abstract class ForwardingFileSystem implements FileSystem {
    protected final FileSystem host;

    protected ForwardingFileSystem(FileSystem host) {
        this.host = host;
    }

    @Override
    public final void setCurrentWorkingDirectory(Path folder) {
        host.setCurrentWorkingDirectory(folder);
    }

    @Override
    public final Path parsePath(URI uri) {
        return host.parsePath(uri);
    }

    @Override
    public final Path parsePath(String path) {
        return host.parsePath(path);
    }

    @Override
    public final Path toAbsolutePath(Path path) {
        return host.toAbsolutePath(path);
    }
}
