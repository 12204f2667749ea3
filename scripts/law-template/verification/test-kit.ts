import { laws } from '@asterion/laws-my-law';
import { testKitCase } from '@asterion/verification';
import { KIT_OPTIONS } from '../test/kit-options.ts';

export const cases = laws.map((law) => testKitCase('laws-my-law', law, KIT_OPTIONS));
