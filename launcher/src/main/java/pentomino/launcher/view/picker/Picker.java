package pentomino.launcher.view.picker;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.console.AbstractDevice;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.PointerEvent;
import pentomino.console.Screen;
import pentomino.launcher.context.ContextOptions;

/** The list of programs as a device on the console: typing filters, the arrows or the wheel choose, and Enter or a click runs. */
public final class Picker extends AbstractDevice {
    private static final int REPEAT_DELAY = 24;
    private static final int REPEAT_PERIOD = 4;
    private static final int LONGEST_FILTER = 30;

    private final Consumer<Path> onChoice;
    private final Thumbnails thumbnails;
    private final PickerView view;
    private int heldFor;

    public Picker(ProgramList programs, Path workingFolder, ContextOptions options, Consumer<Path> onChoice) {
        super(
                "Pentomino",
                "Type to filter the list. Arrows or the wheel: choose. Enter or a click: run. Esc: clear the filter, or quit.",
                PadButton.arrowsAnd(Key.ENTER, Key.BACKSPACE, Key.HOME, Key.END, Key.ENTER, Key.BACKSPACE));
        this.onChoice = onChoice;
        this.thumbnails = new Thumbnails((file, longestRun) -> Thumbnail.of(file, workingFolder, options, longestRun));
        this.view = new PickerView(Selection.of(programs), thumbnails);
    }

    /** Takes in what was saved, added or removed meanwhile, and keeps the choice on its file. */
    public void readFolderAgain() {
        ProgramList programs = ProgramList.of(view.selection().programs().folder());
        if (!programs.entries().isEmpty()) {
            view.show(view.selection().unfiltered(programs));
            thumbnails.keepOnly(programs.entries());
        }
    }

    public void startThumbnails() {
        thumbnails.start(view::entriesInViewFirst);
    }

    public void stopThumbnails() {
        thumbnails.stop();
    }

    @Override
    public Screen screen() {
        return view;
    }

    @Override
    public int scale() {
        return 2;
    }

    @Override
    public boolean usesEscape() {
        return !view.selection().filter().isEmpty();
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        heldFor = keyboard.hasEvents() ? 0 : heldFor + 1;
        for (KeyEvent event : keyboard.typing()) {
            if (event instanceof KeyEvent.Typed(String text)) {
                type(text);
            } else if (event instanceof KeyEvent.Keystroke keystroke && !press(keystroke.key())) {
                type(keystroke.text());
            }
        }
        if (heldFor >= REPEAT_DELAY && heldFor % REPEAT_PERIOD == 0) {
            Stream.of(Key.UP, Key.DOWN, Key.BACKSPACE).filter(keyboard::isHeld).forEach(this::press);
        }
        return AfterEnd.STAY;
    }

    @Override
    public void point(PointerEvent event, Keyboard keyboard) {
        if (event.kind() == PointerEvent.Kind.SCROLL) {
            moveBy((int) Math.signum(event.amount()));
        } else if (event.kind() == PointerEvent.Kind.PRESS) {
            view.indexAt(event.y()).ifPresent(index -> {
                view.show(view.selection().at(index));
                runChosen();
            });
        }
    }

    /** Returns whether the key is a command, and so types nothing. */
    private boolean press(@Nullable Key key) {
        Selection selection = view.selection();
        String filter = selection.filter();
        switch (key) {
            case UP -> moveBy(-1);
            case DOWN -> moveBy(1);
            case LEFT, PAGE_UP -> moveBy(-PickerView.ROWS);
            case RIGHT, PAGE_DOWN -> moveBy(PickerView.ROWS);
            case HOME -> view.show(selection.at(0));
            case END -> view.show(selection.at(Integer.MAX_VALUE));
            case ENTER -> runChosen();
            case ESCAPE -> filterBy("");
            case BACKSPACE -> filterBy(filter.replaceFirst(".$", ""));
            case null, default -> {
                return false;
            }
        }
        return true;
    }

    private void type(String text) {
        String filter = view.selection().filter();
        if (filter.isEmpty() && text.equals(" ")) {
            runChosen();
        } else if (!text.isEmpty() && filter.length() + text.length() <= LONGEST_FILTER) {
            filterBy(filter + text);
        }
    }

    private void filterBy(String filter) {
        Selection selection = view.selection();
        view.show(filter.isEmpty() ? selection.unfiltered(selection.programs()) : selection.filteredBy(filter));
    }

    private void moveBy(int rows) {
        view.show(view.selection().at(view.selection().index() + rows));
    }

    private void runChosen() {
        view.selection().chosen().ifPresent(entry -> onChoice.accept(entry.file()));
    }
}
