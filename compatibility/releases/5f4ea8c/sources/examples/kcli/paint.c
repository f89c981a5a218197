/* What the manual's example leaves out: an enum, a base, a count, @file arguments and the earlier names. */
#include <k/cli.h>
#include <stdio.h>
#include <string.h>

stat entry(kenv e) {
  static const kcli_word finishes[] = { { "matt", 1 }, { "gloss", 2 } };
  kcli_enum finish = { 1, finishes, Kmsz(finishes) };
  long colour = 0xffffff, verbose;
  char *thing = "wall";

  kcli_param params[] = {
    { .name = "thing", .kind = kcli_param_string, .class = kcli_class_optional, .val = &thing },
  };
  kcli_opt options[] = {
    Kcli_opt(finish, 'f', enum, "how it shines"),
    Kcli_opt(colour, 'c', int | 16, "red, green and blue"),
    Kcli_opt(verbose, 'v', accumulate, "say more"),
  };
  kcli_set set = {
    .argv = e.argv, .argc = e.argc,
    .params = params, .paramc = Kmsz(params),
    .opts = options, .optc = Kmsz(options),
    .files = true,
  };

  sz parsed = kcli_parse(set);
  if (parsed == 0) {
    fprintf(stderr, "%s\n", kcli_error());
    return kbad_usage;
  }
  printf("%lu parsed: %s (%zu bytes), finish %ld, colour %lx, verbose %ld\n", parsed, thing, strlen(thing), finish.val,
         colour, verbose);
  return kbad_ok;
}
