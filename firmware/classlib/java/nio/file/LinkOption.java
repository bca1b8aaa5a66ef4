package java.nio.file;

/** A program sees no links, so this changes nothing. */
public enum LinkOption implements OpenOption, CopyOption { NOFOLLOW_LINKS }
