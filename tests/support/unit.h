/* cmocka with the headers that it needs, and checks on a scanrig_error. */
#ifndef TESTS_SUPPORT_UNIT_H
#define TESTS_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "host/base/error.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* assert_succeeds(thing_open(&thing, &error), &error) prints the message if the call fails. */
#define assert_succeeds(call, error) unit_check_success(call, error, __FILE__, __LINE__)
/* The call must fail, with `words` in its message. */
#define assert_fails(call, error, words) unit_check_failure(call, error, words, __FILE__, __LINE__)

void unit_check_success(bool succeeded, const struct scanrig_error *error, const char *file,
                        int line);
void unit_check_failure(bool succeeded, const struct scanrig_error *error, const char *words,
                        const char *file, int line);

#endif
