import * as core from '@undercroft/kcore';
import { abi as kcoreAbi, enumOf } from '@undercroft/kcore/abi';
import { cStruct, defineAbi, enumeration } from '@undercroft/platform-x86/abi';
import * as kinds from '../kinds.js';
import { kcli } from '../plugin.js';
import { cFunctions } from './c-functions.js';
import { enumLayout, optLayout, paramLayout, setLayout, wordLayout } from './c-set.js';

function kindsNamed(prefix: string): Record<string, number> {
  return Object.fromEntries(Object.entries(kinds).filter(([name]) => name.startsWith(prefix)));
}

/** The earlier revision passes the set by address. Calls take either, and the functions themselves keep one type. */
const BY_ADDRESS_TOO = [
  '#define Kinternal_inline static __inline__ __attribute__((__always_inline__, __nodebug__))',
  '/* By value. */ Kinternal_inline sz Kinternal_parse(kcli_set set) { return kcli_parse(set); }',
  '/* By address. */ Kinternal_inline __attribute__((__overloadable__)) sz Kinternal_parse(const kcli_set *set) { return kcli_parse(*set); }',
  '/* By value. */ Kinternal_inline kiocond Kinternal_usage(kcli_set set, kiochan chan) { return kcli_usage(set, chan); }',
  '/* By address. */ Kinternal_inline __attribute__((__overloadable__)) kiocond Kinternal_usage(const kcli_set *set, kiochan chan) { return kcli_usage(*set, chan); }',
  '#define kcli_parse(...) Kinternal_parse(__VA_ARGS__)',
  '#define kcli_usage(...) Kinternal_usage(__VA_ARGS__)',
];

/** kcli's C face: `k/cli.h`. */
export const abi = defineAbi({
  plugin: kcli,
  requires: [kcoreAbi],
  headers: {
    'k/cli.h': [
      '#include <k/core.h>',
      '#include <k/io.h>',
      enumOf('kcli_cond', core),
      enumOf('kcli_flag', kinds),
      enumeration('kcli_opt_kind', kindsNamed('kcli_opt_')),
      enumeration('kcli_param_kind', kindsNamed('kcli_param_')),
      enumeration('kcli_rule', { ...kindsNamed('kcli_rule_'), ...kindsNamed('kcli_class_') }),
      '#define kcli_class kcli_rule',
      cStruct('kcli_word', wordLayout, 'const char *name; long val'),
      cStruct('kcli_enum', enumLayout, 'long val; const kcli_word *words; sz wordc'),
      cStruct('kcli_opt', optLayout, 'char id; const char *name; kcli_opt_kind kind; void *val; const char *desc'),
      cStruct(
        'kcli_param',
        paramLayout,
        'const char *name; kcli_param_kind kind; union { kcli_rule rule; kcli_rule class; }; void *val; const char *desc',
      ),
      cStruct(
        'kcli_set',
        setLayout,
        'const char *name; const char *version; union { const char **args; const char **argv; }; sz argc; ' +
          'const char *desc; const kcli_param *params; sz paramc; const kcli_opt *opts; sz optc; bool files',
      ),
      'sz kcli_parse(kcli_set set)',
      'kiocond kcli_usage(kcli_set set, kiochan chan)',
      'const char *kcli_error(void)',
      ...BY_ADDRESS_TOO,
      '#ifndef KFclean',
      '#define Kcli_opt(field, id, kind, desc) { id, #field, kcli_opt_##kind, &field, desc }',
      '#define Kcli_param(field, kind, rule, desc) { #field, kcli_param_##kind, kcli_rule_##rule, &field, desc }',
      // The manual's example uses it without including k/mem.h, whose definition is the same.
      '#define Kmsz(array) (sizeof(array) / sizeof((array)[0]))',
      '#endif',
    ],
  },
  adapters: {
    kcli_parse: ({ platform }) => platform.use(cFunctions).kcli_parse,
    kcli_usage: ({ platform }) => platform.use(cFunctions).kcli_usage,
    kcli_error: ({ platform }) => platform.use(cFunctions).kcli_error,
  },
});
