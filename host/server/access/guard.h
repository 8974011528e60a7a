/* Who a request is from, and whether another site has put a browser up to it. */
#ifndef HOST_SERVER_ACCESS_GUARD_H
#define HOST_SERVER_ACCESS_GUARD_H

#include "host/server/http/request.h"

/* Fills in `from`. */
void guard_locate(struct request *request);

/* Checks Host, Origin and Sec-Fetch-Site. Any site may link to a page. */
bool guard_check_site(const struct request *request, bool is_page, struct scanrig_error *error);

/* Fills in `account` and `token`, from a cookie or from Basic authentication. */
enum gate_verdict guard_identify(struct request *request);
/* Checks a password for `request->token`, fills in `account`, and notes it in the log. */
enum gate_verdict guard_log_in(struct request *request, const char *name, const char *password);
/* The account as it is now, for a request that has gone on for a while. */
struct account guard_account(const struct request *request);

/* Gives the browser the request's token, or takes it away if that is empty. */
void guard_set_cookie(struct request *request);

#endif
