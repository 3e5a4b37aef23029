package pentomino.launcher.view.picker;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PointerEvent;
import pentomino.console.Screen;
import pentomino.launcher.context.ContextOptions;

/** The list of programs as a device on the console: the arrows, the wheel or a letter choose, and Enter or a click runs. */
public final class Picker implements Device {
    private static final int REPEAT_DELAY = 24;
    private static final int REPEAT_PERIOD = 4;

    private final Function<Path, Optional<Canvas>> preview;
    private final Consumer<Path> onChoice;
    private final Map<ProgramList.Entry, Optional<Canvas>> thumbnails = new ConcurrentHashMap<>();
    private volatile PickerView view;
    private volatile @Nullable Thread thumbnailMaker;
    private int heldFor;

    public Picker(ProgramList programs, Path workingFolder, ContextOptions options, Consumer<Path> onChoice) {
        this.preview = file -> Thumbnail.pictureOf(file, workingFolder, options);
        this.onChoice = onChoice;
        this.view = new PickerView(programs, thumbnails);
    }

    /** Takes in what was saved, added or removed meanwhile, and keeps the choice on its file. */
    public void readFolderAgain() {
        ProgramList programs = ProgramList.of(view.programs().folder());
        if (!programs.entries().isEmpty()) {
            view = view.withPrograms(programs);
            thumbnails.keySet().retainAll(Set.copyOf(programs.entries()));
        }
    }

    /** Makes thumbnails in the background, those in view first. */
    public void startThumbnails() {
        Thread maker = Thread.ofPlatform().daemon().name("pento thumbnails").unstarted(this::makeThumbnails);
        thumbnailMaker = maker;
        maker.start();
    }

    /** Leaves the processor to the chosen program. */
    public void stopThumbnails() {
        thumbnailMaker = null;
    }

    @Override
    public Screen screen() {
        return view;
    }

    @Override
    public String title() {
        return "Pentomino";
    }

    @Override
    public int scale() {
        return 2;
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        heldFor = keyboard.hasEvents() ? 0 : heldFor + 1;
        for (KeyEvent event : keyboard.events()) {
            if (event instanceof KeyEvent.Down(Key key)) {
                press(key);
            }
        }
        if (heldFor >= REPEAT_DELAY && heldFor % REPEAT_PERIOD == 0) {
            Stream.of(Key.UP, Key.DOWN).filter(keyboard::isHeld).forEach(this::press);
        }
        return AfterEnd.STAY;
    }

    @Override
    public void point(PointerEvent event, Keyboard keyboard) {
        if (event.kind() == PointerEvent.Kind.SCROLL) {
            view.select(view.selected() + (int) Math.signum(event.amount()));
        } else if (event.kind() == PointerEvent.Kind.PRESS) {
            view.indexAt(event.y()).ifPresent(index -> {
                view.select(index);
                press(Key.ENTER);
            });
        }
    }

    private void press(Key key) {
        List<ProgramList.Entry> entries = view.programs().entries();
        switch (key) {
            case UP -> view.select(view.selected() - 1);
            case DOWN -> view.select(view.selected() + 1);
            case LEFT, PAGE_UP -> view.select(view.selected() - PickerView.ROWS);
            case RIGHT, PAGE_DOWN -> view.select(view.selected() + PickerView.ROWS);
            case HOME -> view.select(0);
            case END -> view.select(entries.size() - 1);
            case ENTER, SPACE -> onChoice.accept(entries.get(view.selected()).file());
            default ->
                indexesFrom(view.selected() + 1, entries.size())
                        .filter(index -> Character.toLowerCase(entries.get(index)
                                        .file()
                                        .getFileName()
                                        .toString()
                                        .charAt(0))
                                == key.character())
                        .findFirst()
                        .ifPresent(view::select);
        }
    }

    private static IntStream indexesFrom(int first, int count) {
        return IntStream.range(0, count).map(offset -> (first + offset) % count);
    }

    private void makeThumbnails() {
        while (Thread.currentThread().equals(thumbnailMaker)) {
            PickerView shown = view;
            List<ProgramList.Entry> entries = shown.programs().entries();
            Optional<ProgramList.Entry> next = indexesFrom(shown.firstShown(), entries.size())
                    .mapToObj(entries::get)
                    .filter(entry -> !thumbnails.containsKey(entry))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            thumbnails.put(next.get(), preview.apply(next.get().file()).map(PickerView::thumbnailOf));
        }
    }
}
