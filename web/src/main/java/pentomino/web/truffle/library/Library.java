package pentomino.web.truffle.library;

import pentomino.web.truffle.nodes.Node;

public abstract class Library extends Node {}
