/* From a request to its route: the checks that all share, the rig, and the log. */
#ifndef HOST_SERVER_HTTP_DISPATCH_H
#define HOST_SERVER_HTTP_DISPATCH_H

#include "host/server/http/request.h"

/* Judges the head. If the request may not go on, its reply is set. */
bool dispatch_admit(struct request *request);
/* Sets the reply, once the body is there. */
void dispatch_answer(struct request *request);

#endif
