package pentomino.launcher.replay;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What programs have read of standard input. */
final class InputHistory {
    private final HistoryLimit limit;
    /** Where the input ended. At a terminal it may go on after that. */
    private final List<Integer> ends = new ArrayList<>();

    private byte[] bytes = new byte[0];
    private int length;

    InputHistory(HistoryLimit limit) {
        this.limit = limit;
    }

    /** A stream of all that was read before, and then of the source. It never reads ahead. */
    InputStream open(InputStream source) {
        return new Reader(source);
    }

    private void append(byte[] more, int offset, int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, 2 * bytes.length));
        }
        System.arraycopy(more, offset, bytes, length, count);
        length += count;
    }

    private final class Reader extends InputStream {
        private final InputStream source;
        private final byte[] single = new byte[1];
        private int position;
        private int endsPassed;

        Reader(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int most) throws IOException {
            if (keptBytes() > 0 || most == 0) {
                int count = Math.min(most, keptBytes());
                System.arraycopy(bytes, position, into, offset, count);
                position += count;
                return count;
            }
            if (endsPassed < ends.size()) {
                endsPassed++;
                return -1;
            }
            int count = source.read(into, offset, most);
            if (count >= 0 && limit.take(count)) {
                append(into, offset, count);
                position = length;
            } else if (count < 0 && limit.take(Long.BYTES)) {
                ends.add(length);
                endsPassed++;
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return keptBytes() > 0 || endsPassed < ends.size() ? keptBytes() : source.available();
        }

        private int keptBytes() {
            return (endsPassed < ends.size() ? ends.get(endsPassed) : length) - position;
        }
    }
}
