import type { Designer } from '@asterion/reinforcement';
import type { Note } from '@asterion/report';
import type { Context } from '../../analysis.ts';

const listed = (designers: readonly Designer[], key: 'checks' | 'omittedChecks') =>
  [...new Set(designers.flatMap(({ section }) => [...section[key]]))].join(', ');

export function warnOfScope(designers: readonly Designer[], context: Context): void {
  const omitted = listed(designers, 'omittedChecks');
  const hint = designers[0].section.code === 'custom' ? ' Some checks need concrete.fck and steel.fyk.' : '';
  if (omitted) context.warn(`These areas are not a full design. Not checked: ${omitted}.${hint}`);
  if (designers.every(({ section }) => !section.isUltimate))
    context.warn('Only the service limit state was designed: strength needs the ultimate limit state too.');
}

export function scopeNote(designers: readonly Designer[]): Note {
  const hasService = designers.some(({ section }) => !section.isUltimate);
  const omitted = [listed(designers, 'omittedChecks'), hasService ? '' : 'service stresses and crack width'].filter(
    Boolean,
  );
  return {
    kind: 'note',
    title: 'What this design covers',
    paragraphs: [
      `Bending, membrane forces and transverse shear, by the Capra-Maury method on 36 facets. Checks made: ${listed(designers, 'checks') || 'none'}.`,
      `Not checked: ${[...omitted, 'punching, deflection, buckling and second-order effects, anchorage and laps, restrained shrinkage, fatigue, fire and seismic detailing'].join('; ')}. An element's mean forces smooth out peaks: refine the mesh at supports.`,
      "The checks follow EN 1992-1-1:2004, whichever code sets the strengths. Its clauses were not taken from the standard's text: confirm them against the standard and the national annex that apply.",
    ],
  };
}
