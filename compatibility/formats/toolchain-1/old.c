/* Old code, with a library's header, and libc's structs and numbers. */
#include <cportlib.h>
#include <errno.h>
#include <fcntl.h>
#include <setjmp.h>
#include <sys/stat.h>
#include <time.h>
static jmp_buf top;
main() {
  char word[6];
  struct stat status;
  long day = 86400;
  strcpy(word, "hello");
  if (!setjmp(top)) longjmp(top, 1);
  close(open("made", O_WRONLY | O_CREAT, 0600));
  stat("made", &status);
  printf("%s %o %d %d\n", strupr(word), status.st_mode, open("absent", 0) < 0 && errno == ENOENT, gmtime(&day)->tm_mday);
  return 0;
}
