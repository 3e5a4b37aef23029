/**
 * Classes of the JDK that TeaVM lacks, whose results differ there, or that are too large there. TeaVM takes each in place of the one of the same
 * name below {@code java}; the two at the top stand for helpers inside its class library.
 * They have only the members that the engine reaches; one that is missing fails its build by name.
 */
package pentomino.web.jdk;
