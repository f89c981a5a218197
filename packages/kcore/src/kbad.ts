// Exit statuses. Each has the value of the sysexits.h name in its comment.

/** Success (`EX_OK`). */
export const kbad_ok = 0;
/** The command line is wrong (`EX_USAGE`). */
export const kbad_usage = 64;
/** The input is malformed (`EX_DATAERR`). */
export const kbad_data = 65;
/** An input is missing or unreadable (`EX_NOINPUT`). */
export const kbad_input = 66;
/** There is no such user (`EX_NOUSER`). */
export const kbad_user = 67;
/** There is no such host (`EX_NOHOST`). */
export const kbad_host = 68;
/** A needed service is unavailable (`EX_UNAVAILABLE`). */
export const kbad_service = 69;
/** The program has a defect (`EX_SOFTWARE`). */
export const kbad_software = 70;
/** The operating system refused something (`EX_OSERR`). */
export const kbad_os = 71;
/** Allocating or freeing failed. sysexits has no status of its own for that, so this is `EX_OSERR`. */
export const kbad_mem = 71;
/** A system file is missing or malformed (`EX_OSFILE`). */
export const kbad_osfile = 72;
/** An output cannot be created (`EX_CANTCREAT`). */
export const kbad_create = 73;
/** Reading or writing failed (`EX_IOERR`). */
export const kbad_io = 74;
/** Trying again later may work (`EX_TEMPFAIL`). */
export const kbad_temp = 75;
/** The other side broke the protocol (`EX_PROTOCOL`). */
export const kbad_protocol = 76;
/** Permission was denied (`EX_NOPERM`). */
export const kbad_perm = 77;
/** The configuration is wrong (`EX_CONFIG`). */
export const kbad_config = 78;
