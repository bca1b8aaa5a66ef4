/* <assert.h>, which follows NDEBUG each time that it is included. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) ((condition) ? (void)0 : pj_assertion_failed(__FILE__, __LINE__, #condition))
#endif
#define static_assert _Static_assert

__attribute__((cold)) _Noreturn void pj_assertion_failed(const char *file, int line, const char *condition);
