package java.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** The serialized forms of the library's own classes, whose fields are not the JDK's. */
final class LibraryForms {
    private static final float LOAD_FACTOR = 0.75f;
    private static final String ORDER = "Ljava/util/Comparator;";

    private LibraryForms() {}

    static void describe(SerialClass form) throws NotSerializableException {
        switch (form.type.getName()) {
        case "java.lang.Number" -> fill(form, -8742448824652078965L, false);
        case "java.lang.String" -> fill(form, -6849794470754667710L, false);
        case "java.lang.Boolean" -> fill(form, -3665804199014368530L, false, "value", "Z");
        case "java.lang.Character" -> fill(form, 3786198910865385080L, false, "value", "C");
        case "java.lang.Byte" -> fill(form, -7183698231559129828L, false, "value", "B");
        case "java.lang.Short" -> fill(form, 7515723908773894738L, false, "value", "S");
        case "java.lang.Integer" -> fill(form, 1360826667806852920L, false, "value", "I");
        case "java.lang.Long" -> fill(form, 4290774380558885855L, false, "value", "J");
        case "java.lang.Float" -> fill(form, -2671257302660747028L, false, "value", "F");
        case "java.lang.Double" -> fill(form, -9172774392245257468L, false, "value", "D");
        case "java.util.Date" -> fill(form, 7523967970034938905L, true);
        case "java.util.ArrayList" -> fill(form, 8683452581122892189L, true, "size", "I");
        case "java.util.LinkedList" -> fill(form, 876323262645176354L, true);
        case "java.util.HashSet" -> fill(form, -5024744406713321676L, true);
        case "java.util.LinkedHashSet" -> fill(form, -2851667679971038690L, false);
        case "java.util.TreeSet" -> fill(form, -2479143000061671589L, true);
        case "java.util.HashMap" -> fill(form, 362498820763181265L, true, "loadFactor", "F", "threshold", "I");
        case "java.util.TreeMap" -> fill(form, 919286545866124006L, true, "comparator", ORDER);
        default -> throw new NotSerializableException(form.type.getName() + ": pjsim has no serialized form for it");
        }
    }

    private static void fill(SerialClass form, long version, boolean writesMore, String... fields) {
        form.version = version;
        form.flags |= writesMore ? SerialClass.WRITES_MORE :
            0;
            for (int i = 0; i < fields.length; i += 2) {
                form.names.add(fields[i]);
                form.descriptors.add(fields[i + 1]);
            }
        }

        /** That of a hash table which has grown to this size. */
        private static int capacityFor(int size) {
            int capacity = 16;
            while (size > capacity * LOAD_FACTOR) {
                capacity *= 2;
            }
            return capacity;
        }

        static Object fieldValue(String name, Object object) {
            return switch (name) {
            case "size" -> ((Collection<?>)object).size();
            case "loadFactor" -> LOAD_FACTOR;
            case "threshold" -> (int)(capacityFor(((Map<?, ?>)object).size()) * LOAD_FACTOR);
            case "comparator" -> ((TreeMap<?, ?>)object).comparator();
            default -> object;
        };
    }

    static void writeMore(Class<?> type, Object object, ObjectOutputStream out) throws IOException {
        if (object instanceof Map<?, ?> map) {
            if (type == HashMap.class) {
                out.writeInt(capacityFor(map.size()));
            }
            out.writeInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                    out.writeObject(entry.getKey());
                    out.writeObject(entry.getValue());
                }
            }
            else if (object instanceof Collection<?> items) {
                if (type == HashSet.class) {
                    out.writeInt(capacityFor(items.size()));
                    out.writeFloat(LOAD_FACTOR);
                } else if (type == TreeSet.class) {
                    out.writeObject(((TreeSet<?>)items).comparator());
                }
                out.writeInt(items.size());
                for (Object item : items) {
                    out.writeObject(item);
                }
            }
            else {
                out.writeLong(((Date)object).getTime());
            }
        }

        /** Reads an instance of the class. A collection gets its handle before its items, which may lead back to it. */
        @SuppressWarnings("unchecked")
        static Object read(SerialClass form, ObjectInputStream in, int handle)
            throws IOException, ClassNotFoundException {
            Class<?> type = form.type;

            Object[] fields = in.readValues(form);
            if ((form.flags & SerialClass.WRITES_MORE) == 0 && type != LinkedHashSet.class) {
                return in.assign(handle, fields[0]);
            }
            Object object = type == Date.class            ? new Date(in.readLong())
                            : type == ArrayList.class     ? new ArrayList<>()
                            : type == LinkedList.class    ? new LinkedList<>()
                            : type == HashSet.class       ? new HashSet<>()
                            : type == LinkedHashSet.class ? new LinkedHashSet<>()
                            : type == TreeSet.class       ? new TreeSet<>((Comparator<Object>)in.readObject())
                            : type == TreeMap.class       ? new TreeMap<>((Comparator<Object>)fields[0])
                                                          : new HashMap<>();
            in.assign(handle, object);
            in.skipBytes(type == HashMap.class ? Integer.BYTES : object instanceof HashSet ? 2 * Integer.BYTES : 0);
            for (int count = type == Date.class ? 0 : in.readInt(); count > 0; count--) {
                if (object instanceof Map) {
                    ((Map<Object, Object>)object).put(in.readObject(), in.readObject());
                } else {
                    ((Collection<Object>)object).add(in.readObject());
                }
            }
            in.skipToEnd();
            return object;
        }
    }
