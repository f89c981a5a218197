/* The string functions that go straight to a kernel, and so through no other wrapper. */

CHECKED(void *, memrchr, const void *start, int byte, size_t size) {
  char *found = __real_memrchr(start, byte, size);
  reads(found ? found : start, found ? (char *)start + size - found : size);
  return found;
}

CHECKED(char *, strchrnul, const char *text, int byte) {
  char *found = __real_strchrnul(text, byte);
  reads(text, found - text + 1);
  return found;
}

CHECKED(void *, memmem, const void *start, size_t size, const void *needle, size_t needle_size) {
  if (needle_size > size) return NULL;
  reads(needle, needle_size);
  char *found = __real_memmem(start, size, needle, needle_size);
  reads(start, found ? found - (char *)start + needle_size : size);
  return found;
}

CHECKED(char *, strtok_r, char *text, const char *set, char **rest) {
  writes(rest, sizeof *rest);
  char *end = text ? text : *rest;
  if (end) {
    end += strspn(end, set);
    end += strcspn(end, set);
    if (*end) writes(end, 1);
  }
  return __real_strtok_r(text, set, rest);
}

CHECKED(char *, strtok, char *text, const char *set) {
  static char *rest;
  return strtok_r(text, set, &rest);
}
