import fs from 'node:fs';
import type { TimeZones } from '../host/host.js';

/** It has no dots and no first slash, so it stays inside the folder. */
const ZONE_NAME = /^[\w+-]+(\/[\w+-]+)*$/;

function readZoneFile(path: string): Uint8Array | undefined {
  try {
    const contents = fs.statSync(path).isFile() ? fs.readFileSync(path) : undefined;
    return contents?.toString('latin1', 0, 4) === 'TZif' ? contents : undefined;
  } catch {
    return undefined;
  }
}

/** The machine's zone files. Where they are is up to this process's `TZDIR`, and never to a program's. */
export function machineTimeZones(): TimeZones {
  const folder = (): string => (process.env.TZDIR ?? '') || '/usr/share/zoneinfo';
  // The engine follows the process's TZ, and then cannot tell the machine's zone.
  const engineZone = (): string | undefined =>
    process.env.TZ === undefined ? new Intl.DateTimeFormat().resolvedOptions().timeZone : undefined;
  return {
    file: (name) => (ZONE_NAME.test(name) ? readZoneFile(`${folder()}/${name}`) : undefined),
    local: () => readZoneFile('/etc/localtime') ?? engineZone(),
  };
}
