import type { TestCurve } from '@asterion/calibration';
import { InputError } from '@asterion/kernel';
import type { Context } from '../../analysis.ts';
import { readTable } from '../../tables/index.ts';
import type { CalibrationStudy } from './schema.ts';

const ALIASES = {
  strain: ['eps', 'epsilon', 'ε', 'total strain', 'true strain', 'axial strain', 'déformation'],
  stress: ['sig', 'sigma', 'σ', 'true stress', 'axial stress', 'contrainte'],
  time: ['temps', 'inst'],
};

export async function readCurve(study: CalibrationStudy, index: number, context: Context): Promise<TestCurve> {
  const {
    file,
    sheet,
    columns: headers = {},
    name = file,
    strainRate,
    component,
    control,
    weight,
    steps,
    ...conditions
  } = study.curves[index];
  const key = ['curves', index];
  const aliases = (quantity: keyof typeof ALIASES, column: string) =>
    headers[quantity] ? [headers[quantity]] : [...ALIASES[quantity], column];
  const columns = {
    strain: { aliases: aliases('strain', `eps_${component ?? 'xx'}`), unit: '1' },
    stress: { aliases: aliases('stress', `sig_${component ?? 'xx'}`), unit: study.stressUnit },
    time: { aliases: aliases('time', 't'), optional: true },
  } as const;
  const rows = await context.read(file, [...key, 'file'], async (bytes) => {
    const { rows, lines } = await readTable(bytes, {
      columns,
      sheet,
      positional: true,
      warn: (message) => context.warn(message, [...key, 'file']),
    });
    const late = rows.findIndex(({ time = Number.NaN }, i) => time < 0 || time <= (rows[i - 1]?.time ?? -1));
    if (late < 0) return rows;
    throw new InputError(
      `Times must increase from 0, but this row has ${rows[late].time}. Give each test its own file.`,
      { line: lines[late] },
    );
  });
  const isTimed = rows[0].time !== undefined;
  if (headers.time && !isTimed)
    throw new InputError(`${file} has no column "${headers.time}".`, { path: [...key, 'columns', 'time'] });
  if (strainRate && isTimed)
    throw new InputError(`${file} has its own times: remove the rate.`, { path: [...key, 'strainRate'] });

  const points = strainRate ? timed(rows, strainRate) : rows;
  const [strain, stress] = [points.map((row) => row.strain), points.map((row) => row.stress)];
  if (strain.some((value) => Math.abs(value) > 1))
    context.warn('Strains exceed 1. If they are in percent, head the column "strain [%]".', [...key, 'file']);
  const time = isTimed || strainRate ? points.map((row) => row.time ?? Number.NaN) : undefined;
  return { name, strain, stress, time, component, control, weight, steps, conditions };
}

/** At a constant rate, points of equal strain are one instant: the first stands for them. */
function timed<Row extends { strain: number }>(rows: readonly Row[], rate: number): (Row & { time: number })[] {
  let time = 0;
  return rows.flatMap((row, i) => {
    const travel = Math.abs(row.strain - (rows[i - 1]?.strain ?? 0));
    time += travel / rate;
    return i > 0 && travel === 0 ? [] : { ...row, time };
  });
}
