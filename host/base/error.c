/* Filling in an error. */
#include "host/base/error.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void error_record(struct scanrig_error *error, enum scanrig_cause cause, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->cause = cause;
    error->hint[0] = '\0';
}

void error_record_hint(struct scanrig_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->hint, sizeof error->hint, format, arguments);
    va_end(arguments);
}

void error_record_context(struct scanrig_error *error, const char *format, ...)
{
    /* A long context is cut, so that the cause behind it survives. */
    char context[sizeof error->message / 3];
    char reason[sizeof error->message - sizeof context - 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
    memcpy(reason, error->message, sizeof reason);
    reason[sizeof reason - 1] = '\0';
    snprintf(error->message, sizeof error->message, "%s: %s", context, reason);
}

void error_record_errno(struct scanrig_error *error, const char *what)
{
    enum scanrig_cause cause = errno == ENOENT ? SCANRIG_NOT_FOUND : SCANRIG_FAILED;
    error_record(error, cause, "%s", strerror(errno));
    error_record_context(error, "%s", what);
}
