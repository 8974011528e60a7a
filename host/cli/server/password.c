/* Reading a password. */
#include "host/cli/server/password.h"

#include <string.h>
#include <termios.h>
#include <unistd.h>

bool password_read(const char *prompt, char password[PASSWORD_ROOM], struct scanrig_error *error)
{
    static const char mark[] = "\xEF\xBB\xBF"; /* which Windows editors put first */
    struct termios usual, quiet;
    bool is_terminal = tcgetattr(STDIN_FILENO, &usual) == 0;
    if (is_terminal) {
        quiet = usual;
        quiet.c_lflag = (quiet.c_lflag & ~ECHO) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &quiet);
        fputs(prompt, stderr);
    }
    bool got = fgets(password, PASSWORD_ROOM, stdin);
    if (is_terminal)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    if (!got)
        return error_set(error, "no password was given") ||
               error_hint(error, "Type it, or send it as a line of standard input.");
    password[strcspn(password, "\r\n")] = '\0';
    if (strncmp(password, mark, strlen(mark)) == 0)
        memmove(password, password + strlen(mark), strlen(password) - strlen(mark) + 1);
    return true;
}
