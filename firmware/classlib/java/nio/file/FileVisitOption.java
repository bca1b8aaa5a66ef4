package java.nio.file;

/** A program sees no links, so this changes nothing. */
public enum FileVisitOption { FOLLOW_LINKS }
