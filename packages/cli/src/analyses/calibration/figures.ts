import type { CalibrationResult, TestCurve } from '@asterion/calibration';
import type { Chart } from '@asterion/report';

/** More would hide the fit. */
const MOST_MARKED_POINTS = 60;

/** Each fit against its data, then all the residuals. */
export function fitFigures(curves: readonly TestCurve[], result: CalibrationResult): Chart[] {
  const fits = result.curves.map(({ name, computed, rms }, i): Chart => {
    const { strain, stress, time, control = 'strain' } = curves[i];
    const [imposed, measured] = control === 'strain' ? [strain, stress] : [stress, strain];
    const isDense = measured.length > MOST_MARKED_POINTS;
    // Creep and relaxation show against time only.
    const holds = imposed.filter((value, k) => value === imposed[k - 1]).length > imposed.length / 2;
    const axes = (response: readonly number[]) =>
      time && holds
        ? { x: time, y: response }
        : control === 'strain'
          ? { x: strain, y: response }
          : { x: response, y: stress };
    return {
      kind: 'chart',
      title: `Fit of ${name}`,
      caption: `Root mean square of the residuals: ${(100 * rms).toPrecision(3)}%.`,
      x: { label: time && holds ? 'time' : 'strain' },
      y: { label: time && holds && control === 'stress' ? 'strain' : 'stress' },
      series: [
        { name: 'test', ...axes(measured), style: isDense ? 'line' : 'points' },
        { name: 'fit', ...axes(computed), style: isDense ? 'dashed' : 'line' },
      ],
    };
  });
  const series = result.curves.map(({ name, residuals }) => ({
    name,
    x: residuals.map((_, k) => k + 1),
    y: residuals.map((residual) => 100 * residual),
  }));
  const caption = 'A pattern, rather than noise, means that the law lacks something that the material does.';
  return [
    ...fits,
    { kind: 'chart', title: 'Residuals', caption, x: { label: 'point' }, y: { label: 'residual, %' }, series },
  ];
}
