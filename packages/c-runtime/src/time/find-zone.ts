import type { TimeZones } from '@undercroft/platform-x86';
import { engineZone } from './engine-zone.js';
import { ruleZone } from './posix-rule.js';
import { fileZone } from './zone-file.js';
import type { Zone } from './zone.js';

const ZONE_FOLDER = /^\/usr\/share\/zoneinfo\//;
const MACHINE_ZONE = '/etc/localtime';
/** The engine calls these UTC. */
const GREENWICH = /^(Etc\/)?(GMT([+-]?0)?|Greenwich)$/;

function machineZone(zones: TimeZones | undefined): Zone | undefined {
  const own = zones?.local();
  return typeof own === 'string' ? findZone(zones, own) : own && fileZone(own);
}

/** The zone that a value of TZ names, less its colon. `undefined` stands for no TZ. */
export function findZone(zones: TimeZones | undefined, setting: string | undefined): Zone | undefined {
  if (setting === undefined || setting === MACHINE_ZONE) return machineZone(zones) ?? ruleZone('UTC0');
  const name = setting.replace(ZONE_FOLDER, '');
  if (setting === '' || name === 'UTC') return ruleZone('UTC0');
  if (GREENWICH.test(name)) return ruleZone('GMT0');
  const file = zones?.file(name);
  return (file && fileZone(file)) ?? engineZone(name);
}
