/*
 * Tidies a file of `name = value` settings: names in lower case, no stray spaces, no comments, the last value winning.
 *
 *   printf 'Colour = red # or blue\nSIZE=3\ncolour=green\n' | undercroft run settings.c
 *
 * Each line is one block, which three libraries work on in turn without a copy: libcsc allocates it, cportlib cuts it
 * in place, libk's strings borrow parts of it, and libcsc frees it at the end.
 */
#include <cportlib.h>
#include <k/str.h>
#include <libcsc.h>

typedef struct {
  kstr name, value;
} Setting;

static Setting *settings;
static size_t count;

static void fail(const char *reason) {
  fprintf(stderr, "settings: %s\n", reason);
  exit(kbad_software);
}

static void remember(Setting setting) {
  size_t i = 0;
  while (i < count && kscmp(settings[i].name, setting.name) != 0) i++;
  if (i == count) {
    Setting *grown = realloc(settings, ++count * sizeof *settings);
    if (!grown) fail("out of memory");
    settings = grown;
  }
  settings[i] = setting;
}

/* Returns whether the line is blank or a setting. */
static bool parse(char *line) {
  line[strcspn(line, "#")] = NUL;
  int equals = strpos(line, '=');
  if (equals < 0) return kslen(kstrim(kswrap(line), null)) == 0;
  line[equals] = NUL;
  Setting setting = {kstrim(kswrap(strlwr(line)), null), kstrim(kswrap(line + equals + 1), null)};
  if (kslen(setting.name) == 0) return no;
  remember(setting);
  return yes;
}

int main(void) {
  CSCmemListType lines = CSCmemInit("lines", NULL, NULL, NULL, CSC_NO_PROFILING);
  if (!lines) fail("out of memory");
  /* libcsc does not take descriptor 0. */
  int input = dup(STDIN_FILENO), status = 0, length;
  char *line;
  for (int number = 1; (length = CSCioReadLine(input, &line, lines, 0)) > 0; number++) {
    if (parse(line)) continue;
    fprintf(stderr, "line %d: expected name = value\n", number);
    status = kbad_data;
  }
  if (length < 0) fail("cannot read the input");

  for (size_t i = 0; i < count; i++) {
    ksraw name = kstoraw(settings[i].name), value = kstoraw(settings[i].value);
    printf("%.*s=%.*s\n", (int)name.size, name.ptr, (int)value.size, value.ptr);
  }
  free(settings);
  CSCmemDone(lines);
  return status;
}
