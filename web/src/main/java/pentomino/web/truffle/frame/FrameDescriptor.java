package pentomino.web.truffle.frame;

/** It has no slots. */
public final class FrameDescriptor {}
