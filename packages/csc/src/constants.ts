// CSCstatusType
export const CSC_ERROR = -1;
export const CSC_OK = 0;
export const CSC_BADARG = 1;
export const CSC_CORRUPT = 2;
export const CSC_NOMEM = 3;
export const CSC_NOTFOUND = 4;
export const CSC_NOSVC = 5;
export const CSC_NOPROT = 6;
export const CSC_NOSOCK = 7;
export const CSC_NOBIND = 8;
export const CSC_NOLISTEN = 9;
export const CSC_DUPKEY = 10;

// CSCioDeviceType
export const CSC_IO_INPUT = 0;
export const CSC_IO_OUTPUT = 1;
export const CSC_IO_NULL = 2;

// CSCioSwitchType, under the header's names and the manual's
export const CSC_IN = 0;
export const CSC_OUT = 1;
export const CSC_IO_IN = CSC_IN;
export const CSC_IO_OUT = CSC_OUT;

// CSCboolean
export const CSC_FALSE = 0;
export const CSC_TRUE = 1;
export const CSC_INDETERMINATE = 2;

// CSConOffType
export const CSC_OFF = 0;
export const CSC_ON = 1;
export const CSC_HIGH_Z = 2;

// CSCpassFailType
export const CSC_FAIL = 0;
export const CSC_PASS = 1;
export const CSC_UNGRADED = 2;

// CSCprofileType
export const CSC_NO_PROFILING = 0;
export const CSC_DO_PROFILING = 1;
export const CSC_SHOW_ALL = 2;
export const CSC_SHOW_ALLOCATED = 3;

// CSCsigModeType
export const CSC_SIG_INTERRUPT = 0;
export const CSC_SIG_RESTART = 1;

// What `CSCsysInstallSignal` takes and gives besides a handler. `null` stands for SIG_DFL.
export const SIG_IGN = 1;
export const SIG_ERR = -1;

// CSCdataCntrlType
export const CSC_DATA_OK = 0;
export const CSC_DATA_NODUP = 0x4e4f434f;
export const CSC_DATA_DUP = 0x434f5043;
export const CSC_DATA_RM = 0x524d4441;

// CSChashKeyType
export const CSC_HASH_ASCIIZ_KEY = 0x41734349;
export const CSC_HASH_INT32_KEY = 0x494e5431;

// CSClistBiasType
export const CSC_LIST_HEAD = 0x48454144;
export const CSC_LIST_TAIL = 0x5441494c;
