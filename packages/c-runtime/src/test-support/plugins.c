/* cportlib.h comes last here, and first in `plugins-first.c`. */
#include "scenario.h"
#include <ctype.h>
#include <errno.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cportlib.h>
#include <libcsc.h>
#include <shapes.h>

void header_first(void), no_header(void);

static point scale(point p, long long by) { return (point){p.x * 2, p.y * by}; }

static void values(void) {
  point p = swap((point){-3, 7});
  printf("%d %g %u %llu\n", p.x, p.y, nextId((handle){0xfffffffe}).id, halve(SHAPES_MAX));
  puts(describe(-1, -1, -1, (void *)0x80000010, 2, 0.5f, LEFT));
  printf("%s %d\n", SHAPES_NAME, SHAPES_MIN);
}

static void callbacks(void) {
  point p = map(scale, (point){4, 0.5});
  printf("%d %.0f %d %d", p.x, p.y, map(NULL, p).x, same(scale) == scale);
}

static void globals(void) {
  char *args[] = {"prog", "-n", "3", "rest", NULL};
  int first = tally++;
  bump();
  int option = getopt(4, args, "n:");
  printf("%d %d %c %s %s", first, tally, option, optarg, args[optind]);
}

static void order(void) {
  printf("1 ");
  say("%d %s %.1f %lld ", 2, "two", 2.0, 2LL << 40);
  printf("3 ");
  fputss("4", stdout);
  fprintf(stderr, "5 ");
  printf("6 %d", closeBadly() < 0 && errno == EBADF);
  fputs("unclosed", fopen("open.txt", "w"));
  quit(9);
}

static void streams(void) {
  char line[16];
  FILE *file = fopen("lines.txt", "w+");
  fputss("first", file);
  fputs("second\n", file);
  rewind(file);
  printf("%s|", fgetss(line, sizeof line, file));
  printf("%s", fgets(line, sizeof line, file));
  fclose(file);
}

static void headers(void) {
  printf("%d %ld\n", ffs(1), strtol("4294967297", NULL, 10));
  header_first();
  no_header();
}

static void high(void) {
  void *volatile low = malloc(0x7ff00000), *volatile filler = malloc(1 << 20);
  char *text = strcpy(malloc(1 << 20), "abc");
  char *mapped = (char *)syscall(192, 0, 1 << 20, 3, 0x22, -1, 0);
  printf("%d %d ", text >= (char *)0x80000000, (int)(strchr(text, 'c') - text));
  printf("%d ", mapped != (char *)-1 && (long)mapped < 0);
  say("%s ", text);
  write(1, text, 3);
  free(low), free(filler), free(text);
}

static void abandon(void) {
  char small[100];
  sprintf(small, "%p", (void *)small);
  giveUp();
}

static void fill_stack(void) {
  char large[2000];
  printf("%d", *(char *)memset(large, 1, sizeof large));
}

static void unwinding(void) {
  for (int i = 0; i < 3; i++) attempt(abandon);
  fill_stack();
}

static void sockets(void) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  socklen_t size = sizeof address;
  char port[8], text[8] = "";
  int client, server = socket(AF_INET, SOCK_STREAM, 0);
  bind(server, (struct sockaddr *)&address, size);
  listen(server, 1);
  getsockname(server, (struct sockaddr *)&address, &size);
  sprintf(port, "%d", ntohs(address.sin_port));
  if (CSCsockConnectTCP(&client, "127.0.0.1", port, NULL) != CSC_OK) exit(1);
  write(client, "hello", 5);
  close(client);
  FILE *stream = fdopen(accept(server, NULL, NULL), "r");
  puts(fgets(text, sizeof text, stream));
  fclose(stream);
}

static void too_late(void) { write(1, "ran", 3); }
static void held_callback(void) { atDisposal(too_late), printf("ended"); }

int main(int argc, char **argv) {
  SCENARIO(values); SCENARIO(callbacks); SCENARIO(globals); SCENARIO(order); SCENARIO(streams); SCENARIO(headers);
  SCENARIO(held_callback); SCENARIO(high); SCENARIO(unwinding); SCENARIO(sockets);
  return 2;
}
