/* What the Java linker must know of the functions that it splices into Java code. Shared by both sides. */
#ifndef FIRMWARE_SPLICES_H
#define FIRMWARE_SPLICES_H

/* The parameters of each. The place is a field's offset from the header, an element's index or a static's address. */
typedef enum { SPLICE_HOLDER, SPLICE_PLACE, SPLICE_VALUE, SPLICE_OLD_VALUE, SPLICE_PARAMETERS } SpliceParameter;

/* As the operand of agetfield_quick, this stands for the field that the Java code accesses. */
enum { SPLICED_FIELD = 0xffff };

#endif
