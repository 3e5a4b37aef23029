/** Guest exceptions, and their stack traces. */
package pentomino.web.truffle.exception;
