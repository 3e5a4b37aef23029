package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.runtime.InputField;
import pentomino.ptml.runtime.input.KeyCodes;
import pentomino.support.words.Topic;

final class DeviceCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Keys, sound and files",
            List.of(
                    command("INKEY var", "Takes the last key's name, or NONE.")
                            .givesText(c -> KeyCodes.nameOf(c.machine().keys().takeLast())),
                    command("KCODE var", "Takes the last key's SDL code, or 0.")
                            .gives(c -> c.machine().keys().takeLast()),
                    command(
                                    "INPUT var,length",
                                    "Lets a line be typed at the cursor, up to Enter; Esc gives the empty string.")
                            .givesText(c -> InputField.read(c.machine(), c.node(), c.number(1))),
                    command("PLAY mml", "Queues a tune, to play once.")
                            .does(c -> c.machine().sound().play(c.text(0))),
                    command("LPLAY mml", "Sets the tune that repeats while the queue is empty.")
                            .does(c -> c.machine().sound().loop(c.text(0))),
                    command("SOUND hertz,milliseconds", "Queues one tone.")
                            .does(c -> c.machine().sound().beep(c.number(0), c.number(1))),
                    command("VOL volume", "Sets the volume, from 0 to 320; at first 10.")
                            .does(c -> c.machine().sound().setVolume(c.number(0))),
                    command("QUIET", "Empties the queue, and ends the repeating tune.")
                            .does(c -> c.machine().sound().quiet()),
                    command("CLOAD path,var", "A whole file as a string.")
                            .givesText(c -> c.machine().fileAccess().load(c.text(0))),
                    command("CSAVE path,text", "Replaces a file with a string.")
                            .does(c -> c.machine().fileAccess().save(c.text(0), c.text(1))),
                    command("BLOAD path,array", "Appends a file's bytes to an array, which need not exist.")
                            .does(c -> c.machine().fileAccess().loadInto(c.text(0), c.array(1))),
                    command("BSAVE path,array", "Replaces a file with the low byte of each element.")
                            .does(c -> c.machine()
                                    .fileAccess()
                                    .save(c.text(0), c.array(1).existing())),
                    command("FILE.CHK path,var", "1 if a file or folder is there, and else 0.")
                            .tests(c -> c.machine().fileAccess().exists(c.text(0)))));

    private DeviceCommands() {}
}
