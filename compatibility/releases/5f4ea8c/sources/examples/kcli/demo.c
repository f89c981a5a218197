/* The program from kcli's manual. Try: undercroft run demo.c -- -az --password=secret ada 36 */
#include <k/cli.h>
#include <k/core.h>
#include <k/io.h>
#include <stdio.h>
#include <string.h>

stat entry(kenv e) {
  kcli_flag aardvark, zebra;
  char *user, *password = "";
  long age = 0;

  kcli_param params[] = {
    { "user", kcli_param_string, kcli_rule_required, &user, "who is logging in" },
    Kcli_param(age, dec, optional, "how old they are"),
  };
  kcli_opt options[] = {
    { 'a', "aardvark", kcli_opt_flag, &aardvark, "bring an aardvark" },
    Kcli_opt(zebra, 'z', flag, "bring a zebra"),
    Kcli_opt(password, 'p', string, "the user's password"),
  };
  kcli_set set = {
    "demo", "1.0", e.args, e.argc,
    "shows what kcli makes of its command line",
    params, Kmsz(params),
    options, Kmsz(options),
  };

  if (kcli_parse(set) == 0) {
    kcli_usage(set, e.err);
    return kbad_usage;
  }
  size_t length = strlen(password);
  memset(password, 0, length); /* It points into the arguments, and has no further use. */
  printf("%s, age %ld, aardvark %d, zebra %d, password of %zu\n", user, age, aardvark, zebra, length);
  return kbad_ok;
}
