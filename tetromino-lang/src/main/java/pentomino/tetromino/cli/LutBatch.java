package pentomino.tetromino.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import pentomino.support.cli.CommandHost;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.UsageError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.table.LutFile;

/** Writes the tables of many structures, one on each core at a time. */
final class LutBatch {
    private final CommandHost host;
    private final HostEntry folder;

    LutBatch(CommandHost host, String folder) {
        this.host = host;
        this.folder = new HostEntry(host, folder);
    }

    /** Whatever is wrong with a file or with the outputs is found before the first table is made. */
    void write(List<String> files, HostLoader loader) {
        Map<String, Structure> jobs = new LinkedHashMap<>();
        for (String file : new LinkedHashSet<>(files)) {
            Structure structure = loader.load(file);
            LutFile.check(structure);
            String output = folder.pathOf(structure.name() + ".lut");
            Structure rival = jobs.put(output, structure);
            if (rival != null) {
                throw new UsageError("both " + rival.source().getName() + " and " + file + " would write " + output);
            }
        }
        try {
            Files.createDirectories(host.resolve(folder.path()));
        } catch (IOException e) {
            throw UsageError.cannot("make the folder " + folder.path(), e);
        }
        jobs.forEach((output, structure) ->
                host.checkOutput(output, List.of(structure.source().getName())));
        runAll(jobs);
    }

    private void runAll(Map<String, Structure> jobs) {
        AtomicBoolean abandoned = new AtomicBoolean();
        Runnable poll = () -> {
            if (abandoned.get()) {
                throw new CancellationException();
            }
        };
        try (ProgressBar progress = new ProgressBar(
                        host.isTerminal() ? host.err() : new PrintWriter(Writer.nullWriter()), jobs.size());
                ExecutorService cores =
                        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            List<CompletableFuture<?>> tables = new ArrayList<>();
            jobs.forEach((output, structure) -> tables.add(CompletableFuture.runAsync(
                    () -> {
                        poll.run();
                        byte[] content = table(structure, poll);
                        host.write(output, out -> out.write(content));
                        progress.advance(structure.name());
                    },
                    cores)));
            try {
                tables.forEach(CompletableFuture::join);
            } finally {
                abandoned.set(true);
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    /** Each pile has a limit that comes first; this is for what several add up to. */
    private static byte[] table(Structure structure, Runnable poll) {
        try {
            return LutFile.of(structure, poll);
        } catch (OutOfMemoryError e) {
            throw structure.unsuitable("out of memory: make this table by itself, with --lut");
        }
    }
}
