package pentomino.tuga.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pentomino.support.errors.Problem;

/** The calculator's key codes, by the names of the PC's keys in upper case. */
public record KeyCodes(Map<String, Integer> byName) {
    /** Why a test of this code cannot work. */
    Optional<Problem> problemOf(double code, SourceSection place) {
        return byName.containsValue((int) Math.clamp(code, -1, Short.MAX_VALUE))
                ? Optional.empty()
                : Optional.of(Problem.at(place, "no key has this code, so it is never held")
                        .help("the codes are a calculator's: "
                                + Stream.of("LEFT", "UP", "RIGHT", "DOWN", "SPACE", "A")
                                        .map(name -> name + " is " + byName.get(name))
                                        .collect(Collectors.joining(", "))));
    }
}
