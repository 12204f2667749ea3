import { assertLaw } from '@asterion/law-testkit';
import { test } from 'vitest';
import { laws, nortonHoff } from '../src/index.ts';

const NORTON_HOFF = { declared: { units: { reason: 'Its time is no duration: it only sets the exponent.' } } };

test.each(laws)('$name passes the test kit', (law) => assertLaw(law, law === nortonHoff ? NORTON_HOFF : {}));
