/* Filling in an error. A function that can fail returns false and says why in its last argument. */
#ifndef HOST_BASE_ERROR_H
#define HOST_BASE_ERROR_H

#include "host/libscanrig/scanrig.h"

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* These four are false, so that a failure reads `return error_set(error, ...)`. */
#define error_set(error, ...)       (error_record(error, SCANRIG_FAILED, __VA_ARGS__), error_false())
#define error_set_cause(error, ...) (error_record(error, __VA_ARGS__), error_false())
#define error_hint(error, ...)      (error_record_hint(error, __VA_ARGS__), error_false())
/* Puts "CONTEXT: " before the message, to say on what a callee failed. */
#define error_prefix(error, ...) (error_record_context(error, __VA_ARGS__), error_false())

/* "WHAT: the text of errno". */
#define error_from_errno(error, what) (error_record_errno(error, what), error_false())
#define error_no_memory(error)        error_set(error, "out of memory")
#define error_interrupted(error)      error_set_cause(error, SCANRIG_INTERRUPTED, "interrupted")

void error_record(struct scanrig_error *error, enum scanrig_cause cause, const char *format, ...)
    PRINTF_LIKE(3);
void error_record_hint(struct scanrig_error *error, const char *format, ...) PRINTF_LIKE(2);
void error_record_context(struct scanrig_error *error, const char *format, ...) PRINTF_LIKE(2);
void error_record_errno(struct scanrig_error *error, const char *what);

/* Inline, so that the analyser sees the value; a call, so that it may go unused. */
static inline bool error_false(void)
{
    return false;
}

#endif
