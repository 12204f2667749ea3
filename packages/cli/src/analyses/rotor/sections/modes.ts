import { rounded } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { type ComplexMode, complexModes, type Phasor, type Rotor, realModes } from '@asterion/rotordynamics';
import { progressOf, type Section, SHAFT_AXIS, writeTable } from '../section.ts';

const MOST_SHAPES = 8;

export const modalSection: Section<'modal'> = (rotor, options, context) => {
  const speeds = complexModes(rotor, { ...options, ...progressOf(context, 'Modes') });
  const all = speeds.flatMap(({ rpm, modes }) => modes.map((mode, i) => ({ rpm, number: i + 1, ...mode })));
  writeTable(
    context,
    'modes',
    ['rpm', 'mode', 'frequency_hz', 'damping_ratio', 'whirl', 'kind'],
    all.map((mode) => [mode.rpm, mode.number, mode.frequencyHz, mode.dampingRatio, mode.whirl, mode.kind]),
  );
  writeTable(
    context,
    'mode_details',
    ['rpm', 'mode', 'log_decrement', 'unbalance_sensitivity'],
    all.map((mode) => [mode.rpm, mode.number, mode.logDecrement, mode.unbalanceSensitivity]),
  );
  const unstable = speeds.find(({ isUnstable }) => isUnstable);
  if (unstable) context.warn(`The rotor is unstable at ${unstable.rpm} rpm.`);
  const short = speeds.find(({ modes }) => modes.length < options.modes);
  if (short) context.warn(`At ${short.rpm} rpm the model has only ${short.modes.length} modes.`, ['modal', 'modes']);
  const { rpm, modes } = speeds[speeds.length - 1];
  context.figures(() =>
    modes
      .slice(0, MOST_SHAPES)
      .map((mode, i) =>
        shapeChart(rotor, mode, `Mode ${i + 1} at ${rounded(rpm)} rpm`, mode.whirl === 'none' ? mode.kind : mode.whirl),
      ),
  );
};

export const realModesSection: Section<'realModes'> = (rotor, options, context) => {
  const modes = realModes(rotor, options);
  writeTable(
    context,
    'real_modes',
    ['mode', 'frequency_hz', 'kind', 'rotor_share', 'support_share'],
    modes.map((mode, i) => [i + 1, mode.frequencyHz, mode.kind, mode.rotorShare, mode.supportShare]),
  );
  context.figures(() =>
    modes.slice(0, MOST_SHAPES).map((mode, i) => shapeChart(rotor, mode, `Real mode ${i + 1}`, mode.kind)),
  );
};

/** Each component at the instant when it is largest somewhere. */
function shapeChart(
  rotor: Rotor,
  { kind, shape, frequencyHz }: Pick<ComplexMode, 'kind' | 'shape' | 'frequencyHz'>,
  title: string,
  note: string,
): Chart {
  const freedoms = ({ bending: ['ux', 'uy'], torsion: ['rz'], axial: ['uz'] } as const)[kind];
  const atPeak = (phasors: readonly Phasor[]) => {
    const peak = phasors.reduce((best, phasor) => (phasor.amplitude > best.amplitude * (1 + 1e-6) ? phasor : best));
    return phasors.map(({ amplitude, phaseDeg }) => amplitude * Math.cos(((phaseDeg - peak.phaseDeg) * Math.PI) / 180));
  };
  return {
    kind: 'chart',
    title: `${title}: ${rounded(frequencyHz, 4)} Hz, ${note}`,
    x: { ...SHAFT_AXIS, range: [0, rotor.nodes[rotor.nodes.length - 1]] },
    y: { label: 'Relative amplitude', range: [-1.1, 1.1] },
    series: freedoms.map((name, k) => ({
      name,
      x: rotor.nodes,
      y: atPeak(shape[name]),
      style: k === 0 ? 'line' : 'dashed',
    })),
    rules: [{ axis: 'y', at: 0 }],
  };
}
