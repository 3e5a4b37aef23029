package pentomino.tetromino.runtime.lookup;

/** The reference: one look-up after the other. */
public record PlainEngine(Lookups lookups) implements Engine {
    @Override
    public void run(ByteRow row) {
        byte[] bytes = row.next;
        System.arraycopy(row.current, ByteRow.START, bytes, ByteRow.START, row.size());
        lookups.forEach((function, index) -> function.apply(bytes, ByteRow.START + index));
        row.advance();
    }
}
