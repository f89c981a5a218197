import { constants, cStruct, type Declaration, enumeration } from '@undercroft/platform-x86/abi';
import * as values from '../constants.js';
import { CSChashKeyUnion, CSChashStatType, CSCsymbolType } from '../types.js';

type Member<Name = keyof typeof values> = Name extends `CSC_${infer Rest}` ? Rest : never;

function named(...members: Member[]): Record<string, number> {
  return Object.fromEntries(members.map((member) => [`CSC_${member}`, values[`CSC_${member}`]]));
}

const HANDLES = [
  'CSCbinTreeType',
  'CSCbinTreeNodeType',
  'CSChashTableType',
  'CSChashEntryType',
  'CSClistType',
  'CSClistNodeType',
  'CSCmemListType',
  'CSCnotificationBoardType',
  'CSCsymTableType',
  'CSCtimerType',
];

export const TYPES: readonly Declaration[] = [
  'typedef char int8',
  'typedef unsigned char uint8',
  'typedef short int16',
  'typedef unsigned short uint16',
  'typedef int int32',
  'typedef unsigned int uint32',

  enumeration('CSCstatusType', {
    ...named('ERROR', 'OK', 'BADARG', 'CORRUPT', 'NOMEM', 'NOTFOUND'),
    ...named('NOSVC', 'NOPROT', 'NOSOCK', 'NOBIND', 'NOLISTEN', 'DUPKEY'),
  }),
  enumeration('CSCioDeviceType', named('IO_INPUT', 'IO_OUTPUT', 'IO_NULL')),
  enumeration('CSCioSwitchType', named('IN', 'OUT')),
  constants(named('IO_IN', 'IO_OUT')),
  enumeration('CSCboolean', named('FALSE', 'TRUE', 'INDETERMINATE')),
  enumeration('CSConOffType', named('OFF', 'ON', 'HIGH_Z')),
  enumeration('CSCpassFailType', named('FAIL', 'PASS', 'UNGRADED')),
  enumeration('CSCprofileType', named('NO_PROFILING', 'DO_PROFILING', 'SHOW_ALL', 'SHOW_ALLOCATED')),
  enumeration('CSCsigModeType', named('SIG_INTERRUPT', 'SIG_RESTART')),
  enumeration('CSCdataCntrlType', named('DATA_OK', 'DATA_NODUP', 'DATA_DUP', 'DATA_RM')),
  enumeration('CSChashKeyType', named('HASH_ASCIIZ_KEY', 'HASH_INT32_KEY')),
  enumeration('CSClistBiasType', named('LIST_HEAD', 'LIST_TAIL')),

  ...HANDLES.map((name) => `typedef void *${name}`),

  'typedef int (*CSCcmpFnType)(void *, void *)',
  'typedef int (*CSCgenFnType)(int, int, void *)',
  'typedef int (*CSCmonFnType)(CSCioSwitchType, void *)',
  'typedef void (*CSCsigFnType)(int)',
  'typedef const char *(*CSCtagFnType)(int)',

  cStruct(
    'CSCsymbolType',
    CSCsymbolType,
    'char *name; long type; int valueFlag; size_t dvSize; union { int integer; float real; void *pointer; } value',
  ),
  cStruct('CSChashKeyUnion', CSChashKeyUnion, 'int32 integer; char *asciiz'),
  cStruct(
    'CSChashStatType',
    CSChashStatType,
    'char name[80]; CSCprofileType profiling; size_t count; size_t nhash; CSCboolean grows; size_t resizes; ' +
      'size_t deletions; size_t insertions; size_t collisions',
  ),
];
