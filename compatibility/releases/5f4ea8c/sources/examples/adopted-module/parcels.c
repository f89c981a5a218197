/* A module that knows nothing of Undercroft, with wasi-libc's own malloc. */
#include <stdlib.h>
#include <string.h>

struct parcel {
  char *label;
  double kilograms;
};

/* Packs the parcels into a new one, whose label lists theirs. The caller frees it and its label. */
__attribute__((export_name("pack"))) struct parcel *pack(const struct parcel *parcels, int count) {
  size_t size = 1;
  for (int i = 0; i < count; i++) size += strlen(parcels[i].label) + 1;

  struct parcel *crate = malloc(sizeof *crate);
  char *end = crate->label = malloc(size);
  *end = '\0';
  crate->kilograms = 0;
  for (int i = 0; i < count; i++) {
    if (i > 0) *end++ = '+';
    end = stpcpy(end, parcels[i].label);
    crate->kilograms += parcels[i].kilograms;
  }
  return crate;
}
