import { laws } from '@asterion/laws-chaboche';
import { testKitCase } from '../../test-kit.ts';

export const cases = laws.map((law) => testKitCase('laws-chaboche', law, { draw: ['R_I'] }));
