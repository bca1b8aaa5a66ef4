/* What the Java linker must know of the functions that it splices into Java code. Shared by both sides. */
#ifndef FIRMWARE_SPLICES_H
#define FIRMWARE_SPLICES_H

/* The parameters of each. The place is a field's offset from the header, an element's index, a static's address or
 * a new object's header. */
typedef enum { SPLICE_HOLDER, SPLICE_PLACE, SPLICE_VALUE, SPLICE_OLD_VALUE, SPLICE_PARAMETERS } SpliceParameter;

/* As the operand of agetfield_quick, this stands for the field that the Java code accesses. */
enum { SPLICED_FIELD = 0xffff };

/* Each size of object up to this, header included, has a splice that allocates it. */
enum { SPLICED_OBJECT_WORDS = 16 };

#endif
