#include "scenarios.h"
#include <stdio_ext.h>
#include <wchar.h>

SCENARIO(modes) {
  const char *modes[] = {"r", "r+", "w", "w+", "a", "a+", "rb+", "wx", "re", "z", ""};
  for (int i = 0; i < sizeof modes / sizeof *modes; i++) {
    put_file("f", "abc");
    FILE *file = fopen("f", modes[i]);
    if (show_number(modes[i], file ? ftell(file) : -1) < 0) continue;
    SHOW(fcntl(fileno(file), F_GETFD)), SHOW(fgetc(file)), SHOW(ferror(file)), clearerr(file);
    SHOW(fseek(file, 1, SEEK_SET)), SHOW(fputc('X', file)), SHOW(ftell(file)), SHOW(fclose(file)), SHOW_TEXT(text_of("f"));
  }
}

SCENARIO(on_descriptors) {
  put_file("f", "abc");
  SHOW_POINTER(fdopen(99, "r")), SHOW_POINTER(fdopen(open("f", O_RDONLY), "w")), SHOW_POINTER(fdopen(open("f", O_WRONLY), "r+"));
  FILE *file = fdopen(open("f", O_WRONLY), "a");
  SHOW(ftell(file)), fputs("d", file), fclose(file);
  file = fdopen(open("f", O_RDWR), "w");
  fputs("A", file), fclose(file);
  SHOW(dprintf(open("g", O_WRONLY | O_CREAT, 0600), "%d %s", 1, "two")), SHOW(dprintf(99, "x"));
}

SCENARIO(a_write_straight_after_a_read) {
  put_file("f", "abcdef");
  FILE *file = fopen("f", "r+");
  SHOW(fgetc(file)), SHOW(fputc('X', file)), SHOW(fgetc(file)), SHOW(ftell(file)), fclose(file);
}

SCENARIO(buffering) {
  FILE *full = fopen("full", "w"), *lines = fopen("lines", "w"), *none = fopen("none", "w");
  static char own[BUFSIZ];
  SHOW(setvbuf(lines, own, _IOLBF, sizeof own)), SHOW(setvbuf(none, NULL, _IONBF, 0)), SHOW(setvbuf(full, NULL, 9, 0) != 0);
  fputs("one\ntwo", full), fputs("one\ntwo", lines), fputs("one\ntwo", none);
  SHOW_TEXT(text_of("full")), SHOW_TEXT(text_of("lines")), SHOW_TEXT(text_of("none")), SHOW(__fpending(full));
  SHOW(fflush(NULL)), SHOW_TEXT(text_of("full"));
  fputs(" at exit", full);
}

SCENARIO(output_to_a_pipe_waits) {
  printf("buffered\n");
  write(1, "direct\n", 7);
}

SCENARIO(a_quick_exit_flushes_nothing) {
  write(1, "direct\n", 7);
  printf("lost\n"), fputs("lost", fopen("f", "w"));
  _exit(3);
}

SCENARIO(a_full_disk) {
  FILE *file = fopen("/dev/full", "w");
  SHOW(fprintf(file, "line\n")), SHOW(fclose(file));
  file = fopen("/dev/full", "w");
  SHOW(fputc('x', file)), SHOW(fflush(file)), SHOW(ferror(file)), SHOW(fclose(file));
}

SCENARIO(a_full_disk_as_standard_output) {
  dup2(open("/dev/full", O_WRONLY), 1);
  int printed = printf("result\n");
  errno = 0;
  fputs("progress\n", stderr);
  fprintf(stderr, "%d, errno %d, failed %d\n", printed, errno, ferror(stdout));
  if (fclose(stdout) != 0) perror("stdout"), exit(1);
}

SCENARIO(reopening) {
  char line[16];
  put_file("in", "first\nsecond\n");
  SHOW(fileno(freopen("in", "r", stdin))), SHOW_TEXT(fgets(line, sizeof line, stdin));
  FILE *file = fopen("a", "w");
  fputs("to a", file);
  SHOW(freopen("b", "w+", file) == file), fputs("to b", file), rewind(file), SHOW_TEXT(fgets(line, sizeof line, file));
  SHOW_POINTER(freopen("absent/x", "r", file)), SHOW(dup(0));
  freopen("errors", "w", stderr), fputs("error", stderr);
  freopen("out", "a", stdout), puts("output"), write(1, "direct\n", 7);
}

SCENARIO(a_closed_standard_stream) {
  puts("before"), fclose(stdout);
  int fd = open("f", O_WRONLY | O_CREAT, 0600);
  fprintf(stderr, "%d %d\n", fd, printf("after\n"));
}

SCENARIO(large_transfers) {
  static char out[30000], in[30000];
  for (int i = 0; i < sizeof out; i++) out[i] = i * 7 % 251;
  FILE *file = tmpfile();
  for (int at = 0, size = 1; at + size <= sizeof out; at += size, size = size * 3 + 1) fwrite(out + at, 1, size, file);
  long total = SHOW(ftell(file));
  rewind(file);
  SHOW(fread(in, 1, 5, file)), SHOW(ungetc(in[4], file)), SHOW(fread(in + 4, 1, 4100, file)), SHOW(fread(in + 4104, 1, 20000, file));
  SHOW(memcmp(in, out, total)), SHOW(feof(file));
  SHOW(fseeko(file, 5000000000, SEEK_SET)), SHOW(ftello(file)), SHOW(fseek(file, -1, SEEK_SET)), fclose(file);
}

SCENARIO(standard_input) {
  char *line = NULL;
  size_t room = 0;
  int number;
  flockfile(stdin), SHOW(ftrylockfile(stdin)), funlockfile(stdin), funlockfile(stdin);
  SHOW(scanf("%d ", &number)), SHOW(number), SHOW(getline(&line, &room, stdin)), SHOW_TEXT(line), SHOW(getchar_unlocked());
  SHOW(fseek(stdin, 0, SEEK_SET)), SHOW(getline(&line, &room, stdin)), SHOW(getline(&line, &room, stdin)), free(line);
}

SCENARIO(flushing_input) {
  int ends[2];
  pipe(ends), write(ends[1], "abc", 3), close(ends[1]), put_file("f", "xyz");
  FILE *piped = fdopen(ends[0], "r"), *file = fopen("f", "r");
  SHOW(fgetc(piped)), SHOW(fflush(piped)), SHOW(fgetc(piped)), SHOW(fseek(piped, 0, SEEK_SET)), SHOW(fgetc(piped));
  SHOW(fgetc(file)), SHOW(fflush(file)), SHOW(lseek(fileno(file), 0, SEEK_CUR)), SHOW(fgetc(file));
  SHOW(ungetc('!', file)), SHOW(ftell(file)), SHOW(fgetc(file)), SHOW(fgetc(file)), SHOW(fgetc(file));
  write(open("f", O_WRONLY | O_APPEND), "+", 1);
  SHOW(fgetc(file)), clearerr(file), SHOW(fgetc(file));
}

SCENARIO(a_folder_is_no_stream) {
  FILE *file = fopen(".", "r");
  SHOW(fgetc(file)), SHOW(ferror(file)), SHOW(feof(file)), fclose(file);
  SHOW_POINTER(fopen(".", "w"));
}

SCENARIO(in_memory) {
  char room[8] = "12 34", *text;
  size_t size;
  int number;
  FILE *file = fmemopen(room, 5, "r");
  SHOW(fscanf(file, "%d", &number)), SHOW(fileno(file)), SHOW(fseek(file, 99, SEEK_SET)), fclose(file);
  file = open_memstream(&text, &size);
  fprintf(file, "%d!", number), fclose(file);
  SHOW_TEXT(text), free(text);
}
