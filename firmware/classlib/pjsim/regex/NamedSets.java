package pjsim.regex;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The sets of characters that \p names. Each method gives null for a name that it does not know. */
final class NamedSets {
    /** The names of the Unicode categories, in the order of Character.getType. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf??CoCsPdPsPePcPoSmScSkSoPiPf";

    /** What \X stands for: an extended grapheme cluster. The sets are those of {@link #inCluster}. */
    static final String CLUSTER = "(?>\r\n|\\pC|\\pP*(?:\\pL*(?:[\\pV\\p2]\\pV*|\\p3)\\pT*|\\pL+|\\pT+|\\pR\\pR|"
                                  + "\\pX(?:\\pE*\u200d\\pX)*|\\PC)[\\pE\\pS]*)";

    private static final int FIRST_SYLLABLE = 0xac00, LAST_SYLLABLE = 0xd7a3, SYLLABLE_ENDINGS = 28;

    private NamedSets() {}

    /** Hangul's leading, vowel and trailing letters and syllables of 2 and 3, regional indicators, or a role. */
    static IntPredicate inCluster(char kind) {
        return switch (kind) {
            case 'L' -> between(0x1100, 0x115f).or(between(0xa960, 0xa97c));
            case 'V' -> between(0x1160, 0x11a7).or(between(0xd7b0, 0xd7c6));
            case 'T' -> between(0x11a8, 0x11ff).or(between(0xd7cb, 0xd7fb));
            case '2', '3' -> between(FIRST_SYLLABLE, LAST_SYLLABLE).and(c -> hasEnding(c) == (kind == '3'));
            case 'R' -> between(0x1f1e6, 0x1f1ff);
            default -> c -> Character.pjsim$clusterRole(c) == kind;
        };
    }

    private static boolean hasEnding(int syllable) { return (syllable - FIRST_SYLLABLE) % SYLLABLE_ENDINGS != 0; }
    private static boolean isNoncharacter(int c) { return c >= 0xfdd0 && c <= 0xfdef || (c & 0xfffe) == 0xfffe; }
    private static IntPredicate between(int low, int high) { return c -> c >= low && c <= high; }

    private static boolean is(int c, String category) {
        return CATEGORIES.startsWith(category, Character.getType(c) * 2);
    }

    private static boolean isJoiner(int c) { return c == 0x200c || c == 0x200d; }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static boolean isVisible(int c) { return !is(c, "Z") && !is(c, "Cc") && !is(c, "Cs") && !is(c, "Cn"); }
    static boolean isWhiteSpace(int c) { return is(c, "Z") || CharSets.isSpace(c) || c == 0x85; }

    static boolean isWord(int c) {
        return Character.isAlphabetic(c) || is(c, "M") || is(c, "Nd") || is(c, "Pc") || isJoiner(c);
    }

    static IntPredicate find(String name, int flags) {
        boolean folds = (flags & Pattern.CASE_INSENSITIVE) != 0;
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String value = name.substring(equals + 1);
            return switch (name.substring(0, equals).toLowerCase()) {
                case "sc", "script" -> group(value, false);
                case "blk", "block" -> group(value, true);
                case "gc", "general_category" -> plain(value, folds);
                default -> null;
            };
        }
        if (name.startsWith("In")) {
            return group(name.substring(2), true);
        }
        if (name.startsWith("Is")) {
            String rest = name.substring(2);
            IntPredicate set = binary(rest.toUpperCase(), folds);
            set = set != null ? set :
                plain(rest, folds);
                return set != null ? set : group(rest, false);
            }
            IntPredicate set =
                (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 ? widePosix(name.toUpperCase(), folds) : null;
            return set != null ? set : plain(name, folds);
    }

    private static IntPredicate group(String name, boolean isBlock) {
        String joined = name.toUpperCase().replace("_", "").replace(" ", "").replace("-", "");
        return Character.pjsim$group(switch (isBlock ? joined : "") { // the tables have these blocks' earlier names
            case "GREEKANDCOPTIC" -> "GREEK";
            case "CYRILLICSUPPLEMENT" -> "CYRILLICSUPPLEMENTARY";
            case "COMBININGDIACRITICALMARKSFORSYMBOLS" -> "COMBININGMARKSFORSYMBOLS";
            default -> joined;
        }, isBlock);
    }

    private static IntPredicate binary(String name, boolean folds) {
        return switch (name) {
            case "ALPHABETIC" -> Character::isAlphabetic;
            case "ASSIGNED" -> Character::isDefined;
            case "CONTROL" -> c -> is(c, "Cc");
            case "HEXDIGIT", "HEX_DIGIT" -> c -> Character.digit(c, 16) >= 0;
            case "IDEOGRAPHIC" -> Character::isIdeographic;
            case "JOINCONTROL", "JOIN_CONTROL" -> NamedSets::isJoiner;
            case "LETTER" -> Character::isLetter;
            case "LOWERCASE" -> (folds ? NamedSets::isCased : Character::isLowerCase);
            case "UPPERCASE" -> (folds ? NamedSets::isCased : Character::isUpperCase);
            case "TITLECASE" -> (folds ? NamedSets::isCased : Character::isTitleCase);
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" -> NamedSets::isNoncharacter;
            case "PUNCTUATION" -> c -> is(c, "P");
            case "WHITESPACE", "WHITE_SPACE" -> NamedSets::isWhiteSpace;
            case "WORD" -> NamedSets::isWord;
            default -> widePosix(name, folds);
        };
    }

    private static IntPredicate widePosix(String name, boolean folds) {
        return switch (name) {
            case "ALPHA" -> Character::isAlphabetic;
            case "LOWER", "UPPER" -> binary(name + "CASE", folds);
            case "SPACE" -> NamedSets::isWhiteSpace;
            case "PUNCT" -> binary("PUNCTUATION", folds);
            case "XDIGIT" -> binary("HEXDIGIT", folds);
            case "CNTRL" -> binary("CONTROL", folds);
            case "ALNUM" -> c -> Character.isAlphabetic(c) || Character.isDigit(c);
            case "DIGIT" -> Character::isDigit;
            case "BLANK" -> c -> is(c, "Zs") || c == '\t';
            case "GRAPH" -> NamedSets::isVisible;
            case "PRINT" -> c -> isVisible(c) || is(c, "Zs");
            default -> null;
        };
    }

    private static IntPredicate plain(String name, boolean folds) {
        return switch (name) {
            case "Lower" -> (folds ? CharSets::isLetter : between('a', 'z'));
            case "Upper" -> (folds ? CharSets::isLetter : between('A', 'Z'));
            case "ASCII" -> between(0, 0x7f);
            case "L1" -> between(0, 0xff);
            case "all" -> c -> true;
            case "Alpha" -> CharSets::isLetter;
            case "Digit" -> CharSets::isDigit;
            case "Alnum" -> c -> CharSets.isLetter(c) || CharSets.isDigit(c);
            case "Punct" -> c -> c > ' ' && c < 0x7f && !CharSets.isLetter(c) && !CharSets.isDigit(c);
            case "Graph" -> between('!', '~');
            case "Print" -> between(' ', '~');
            case "Blank" -> c -> c == ' ' || c == '\t';
            case "Cntrl" -> c -> c < ' ' || c == 0x7f;
            case "XDigit" -> c -> c < 0x80 && Character.digit(c, 16) >= 0;
            case "Space" -> CharSets::isSpace;
            case "LC" -> c -> is(c, "Lu") || is(c, "Ll") || is(c, "Lt");
            case "Lu", "Ll", "Lt" -> (folds ? plain("LC", false) : category(name));
            case "LD", "javaLetterOrDigit" -> Character::isLetterOrDigit;
            case "javaLowerCase" -> binary("LOWERCASE", folds);
            case "javaUpperCase" -> binary("UPPERCASE", folds);
            case "javaTitleCase" -> binary("TITLECASE", folds);
            case "javaAlphabetic" -> Character::isAlphabetic;
            case "javaIdeographic" -> Character::isIdeographic;
            case "javaLetter" -> Character::isLetter;
            case "javaDigit" -> Character::isDigit;
            case "javaDefined" -> Character::isDefined;
            case "javaWhitespace" -> Character::isWhitespace;
            case "javaSpaceChar" -> Character::isSpaceChar;
            case "javaISOControl" -> Character::isISOControl;
            case "javaMirrored" -> Character::isMirrored;
            case "javaIdentifierIgnorable" -> Character::isIdentifierIgnorable;
            case "javaJavaIdentifierStart" -> Character::isJavaIdentifierStart;
            case "javaJavaIdentifierPart" -> Character::isJavaIdentifierPart;
            case "javaUnicodeIdentifierStart" -> Character::isUnicodeIdentifierStart;
            case "javaUnicodeIdentifierPart" -> Character::isUnicodeIdentifierPart;
            default -> category(name);
        };
    }

    private static IntPredicate category(String name) {
        boolean exists = !name.isEmpty() && name.length() <= 2 && Character.isUpperCase(name.charAt(0)) &&
            CATEGORIES.contains(name);
        return exists ? c -> is(c, name) :
                null;
    }
    }
