import type { Rotor } from '@asterion/rotordynamics';
import type { Context } from '../../analysis.ts';
import type { Cell } from '../../results.ts';
import type { RotorStudy } from './schema/index.ts';

/** In the order of the report. */
export const SECTION_KEYS = [
  'static',
  'oilFilms',
  'campbell',
  'criticalSpeedMap',
  'modal',
  'realModes',
  'harmonic',
  'transient',
  'bladeLoss',
] as const;
export type SectionKey = (typeof SECTION_KEYS)[number];

/** Runs the analysis under one key of the study, and emits its tables and figures. */
export type Section<Key extends SectionKey> = (
  rotor: Rotor,
  options: NonNullable<RotorStudy[Key]>,
  context: Context,
) => void;

export const SPEED_AXIS = { label: 'Speed (rpm)' };
export const SHAFT_AXIS = { label: 'z (m)' };
export const MICRONS = 1e6;

export function writeTable(context: Context, name: string, columns: readonly string[], rows: readonly Cell[][]): void {
  const table = context.table(name, columns);
  for (const row of rows) table.add(row);
}

export const progressOf = (context: Context, text: string) => ({
  onProgress: (share: number) => context.progress(text, share),
});
