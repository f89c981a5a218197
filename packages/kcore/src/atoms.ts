/** libk's short names for operating systems, and what they stand for. */
export const katoms_os = {
  lin: 'Linux',
  hai: 'Haiku',
  and: 'Android',
  fbsd: 'FreeBSD',
  nbsd: 'NetBSD',
  obsd: 'OpenBSD',
  dar: 'Darwin',
  dos: 'MS-DOS',
  fdos: 'FreeDOS',
  win: 'Windows',
  mgw: 'Windows MinGW',
} as const;

/** libk's short names for architectures, and what they stand for. */
export const katoms_arch = { x86: 'x86', arm: 'ARM', mips: 'MIPS', ia64: 'Itanium', ppc: 'PowerPC' } as const;

/** What a program on the platform sees, whatever the real machine is: 32-bit Linux on x86. */
export const ktarget = { os: 'lin', arch: 'x86', bits: 32 } as const;
