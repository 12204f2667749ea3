import { laws, nortonHoff } from '@asterion/laws-von-mises';
import { testKitCase } from '../../test-kit.ts';

const NORTON_HOFF = { declared: { units: { reason: 'Its time is no duration: it only sets the exponent.' } } };

export const cases = laws.map((law) => testKitCase('laws-von-mises', law, law === nortonHoff ? NORTON_HOFF : {}));
