import { InputError } from '@asterion/kernel';
import { attributes } from './xml.ts';

/** One instant of a time series. */
export interface PvdStep {
  readonly time: number;
  /** The path of a VTU file, relative to the PVD file. */
  readonly file: string;
}

/** ParaView's index of a time series. */
export function writePvd(steps: readonly PvdStep[]): string {
  const entries = steps.map(({ time, file }, index) => {
    if (!Number.isFinite(time))
      throw new InputError(`A time must be a finite number, not ${time}.`, { path: [index, 'time'] });
    return `    <DataSet${attributes({ timestep: time, part: 0, file })}/>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<VTKFile type="Collection" version="1.0">
  <Collection>
${entries.join('')}  </Collection>
</VTKFile>
`;
}
