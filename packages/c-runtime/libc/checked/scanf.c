/*
 * How much `%s` writes is known only afterwards, so scanf's targets are checked then. A red zone is all that a modest
 * overflow has damaged by that time.
 */

/* The size of what a conversion with these length letters stores, or 0 for a string. */
static size_t size_of_conversion(char letter, const char *length, size_t width) {
  if (letter == 's' || letter == '[') return 0;
  if (letter == 'c') return width ? width : 1;
  if (__real_strchr("aAeEfFgG", letter)) return *length == 'L' ? 16 : *length == 'l' ? 8 : 4;
  if (*length == 'h') return length[1] == 'h' ? 1 : 2;
  return *length == 'j' || *length == 'q' || *length == 'L' || (*length == 'l' && length[1] == 'l') ? 8 : 4;
}

static void check_conversions(const char *at, va_list targets, int assigned) {
  while (assigned > 0 && (at = __real_strchr(at, '%'))) {
    int skipped = *++at == '*';
    size_t width = 0;
    for (at += skipped; *at >= '0' && *at <= '9'; at++) width = width * 10 + *at - '0';
    /* Numbered and allocating conversions go unchecked. */
    if (*at == '$' || *at == 'm') return;
    const char *length = at;
    at += __real_strspn(at, "hljztLq");
    char letter = *at++;
    if (letter == '[') at = __real_strchr(at + 1 + (*at == '^'), ']');
    if (skipped || letter == '%') continue;
    char *target = va_arg(targets, char *);
    size_t size = size_of_conversion(letter, length, width);
    writes(target, size ? size : __real_strlen(target) + 1);
    assigned -= letter != 'n';
  }
}

CHECKED(int, vsscanf, const char *text, const char *format, va_list args) {
  reads_string(text, -1);
  return __real_vsscanf(text, format, args);
}

/* scanf, fscanf and sscanf all end here. */
CHECKED(int, vfscanf, FILE *stream, const char *format, va_list args) {
  va_list targets;
  va_copy(targets, args);
  reads(stream, 1);
  int assigned = __real_vfscanf(stream, format, args);
  check_conversions(format, targets, assigned);
  va_end(targets);
  return assigned;
}
