import { CSC_DO_PROFILING, CSC_NO_PROFILING } from '../constants.js';

/** Whether a constructor's `profiling` argument is legal. The enumeration has two more members, for other uses. */
export function isProfileChoice(profiling: number): boolean {
  return profiling === CSC_DO_PROFILING || profiling === CSC_NO_PROFILING;
}
