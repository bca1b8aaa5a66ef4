/* The native methods of Mature.java. */
#include <pj/collector.h>

int64_t Java_Mature_place(Ref object) {
    const OrderedPage *page = (const OrderedPage *)page_of(object);
    return (int64_t)page->train << 32 | page->car;
}

int32_t Java_Mature_addressOf(Ref object) { return (int32_t)ref_address(object); }
