// `Intl` has long names for the world's times, and abbreviations for few. These are the tz database's.
import { HOUR } from './zone.js';

/** The hours of standard time east of UTC, its abbreviation, and that of the time one hour ahead. */
export type Abbreviations = readonly [hours: number, standard: string, summer?: string];

/** By English name, less its last words: "Time", "Standard Time" and so on. */
const KNOWN: Readonly<Record<string, Abbreviations | undefined>> = {
  Samoa: [-11, 'SST'],
  'American Samoa': [-11, 'SST'],
  'Hawaii-Aleutian': [-10, 'HST', 'HDT'],
  Alaska: [-9, 'AKST', 'AKDT'],
  Pacific: [-8, 'PST', 'PDT'],
  'Northwest Mexico': [-8, 'PST', 'PDT'],
  Mountain: [-7, 'MST', 'MDT'],
  'Mexican Pacific': [-7, 'MST', 'MDT'],
  Yukon: [-7, 'MST'],
  Central: [-6, 'CST', 'CDT'],
  Eastern: [-5, 'EST', 'EDT'],
  Cuba: [-5, 'CST', 'CDT'],
  Atlantic: [-4, 'AST', 'ADT'],
  Newfoundland: [-3.5, 'NST', 'NDT'],
  'Coordinated Universal': [0, 'UTC'],
  'Greenwich Mean': [0, 'GMT', 'BST'],
  British: [0, 'GMT', 'BST'],
  Irish: [0, 'GMT', 'IST'],
  'Western European': [0, 'WET', 'WEST'],
  'Central European': [1, 'CET', 'CEST'],
  'West Africa': [1, 'WAT'],
  'Eastern European': [2, 'EET', 'EEST'],
  'Central Africa': [2, 'CAT'],
  'South Africa': [2, 'SAST'],
  Israel: [2, 'IST', 'IDT'],
  'East Africa': [3, 'EAT'],
  Moscow: [3, 'MSK', 'MSD'],
  Pakistan: [5, 'PKT', 'PKST'],
  India: [5.5, 'IST'],
  'Western Indonesia': [7, 'WIB'],
  'Central Indonesia': [8, 'WITA'],
  China: [8, 'CST', 'CDT'],
  Taipei: [8, 'CST', 'CDT'],
  Taiwan: [8, 'CST', 'CDT'],
  'Hong Kong': [8, 'HKT', 'HKST'],
  Philippine: [8, 'PST', 'PDT'],
  'Australian Western': [8, 'AWST', 'AWDT'],
  'Eastern Indonesia': [9, 'WIT'],
  Japan: [9, 'JST', 'JDT'],
  Korean: [9, 'KST', 'KDT'],
  'Australian Central': [9.5, 'ACST', 'ACDT'],
  'Australian Eastern': [10, 'AEST', 'AEDT'],
  Chamorro: [10, 'ChST'],
  'New Zealand': [12, 'NZST', 'NZDT'],
};

/** Those of a name such as "Eastern Daylight Time". */
export function abbreviationsOf(longName: string): Abbreviations | undefined {
  return KNOWN[longName.replace(/( Standard| Daylight| Summer)? Time$/, '')];
}

/** The abbreviation that fits, or else the offset as the tz database writes it: `-03`, `+0545`. */
export function abbreviate(known: Abbreviations | undefined, offset: number, isDst: boolean): string {
  const letters = known && offset === (known[0] + Number(isDst)) * HOUR ? known[isDst ? 2 : 1] : undefined;
  if (letters) return letters;
  const digits = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 19).replaceAll(':', '');
  return (offset < 0 ? '-' : '+') + digits.replace(/(?<=^(..)+)(00)+$/, '');
}
