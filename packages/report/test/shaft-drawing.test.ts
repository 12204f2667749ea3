import { expect, test } from 'vitest';
import { shaftSvg } from '../src/index.ts';

test('a slender shaft is drawn thicker and says so, and its labels stay text and apart', () => {
  const svg = shaftSvg({
    kind: 'shaft',
    title: 'Rotor',
    axisLabel: 'z (m)',
    elements: [{ start: 0, end: 10, outerDiameter: 0.01, innerDiameter: 0 }],
    disks: [],
    marks: ['<b>', 'other'].map((label) => ({ z: 5, symbol: 'bearing', label })),
  });
  expect(svg).toContain('diameters are magnified');
  expect(svg).not.toMatch(/<b>|NaN/);
  const heights = [...svg.matchAll(/y="([\d.]+)"[^>]*>(?:&#60;b|other)/g)].map((match) => Number(match[1]));
  expect(heights[1] - heights[0]).toBeGreaterThan(12);
});

test('a shaft is drawn within the width that is asked for', () => {
  const elements = [{ start: 0, end: 2, outerDiameter: 0.1, innerDiameter: 0 }];
  const svg = shaftSvg(
    { kind: 'shaft', title: 'Rotor', axisLabel: 'z', elements, disks: [], marks: [] },
    { width: 360 },
  );
  const [, x, width] = (svg.match(/<rect x="([\d.]+)"[^>]* width="([\d.]+)"/) ?? []).map(Number);
  expect(svg).toContain('width="360"');
  expect(2 * x + width).toBe(360);
});
