// What the compiler must know of libc's symbols, and cannot learn from a header that old code never includes.

/** The variadic functions of libc, by how many parameters come before the dots. */
export const LIBC_VARIADIC = [
  ['printf', 'scanf', 'wprintf', 'wscanf', 'warn', 'warnx', 'syscall'],
  [
    ...['fprintf', 'sprintf', 'dprintf', 'asprintf', 'fwprintf', 'fscanf', 'sscanf', 'fwscanf', 'swscanf'],
    ...['open', 'fcntl', 'ioctl', 'err', 'errx', 'syslog', 'execl', 'execlp', 'execle'],
  ],
  ['snprintf', 'swprintf', 'strfmon', 'openat', 'error'],
];

/** The variables that a program may define on libc's behalf. */
export const LIBC_VARIABLES = ['errno', 'environ', 'optarg', 'optind', 'opterr', 'optopt'];
