import { assertLaw } from '@asterion/law-testkit';
import { test } from 'vitest';
import { laws } from '../src/index.ts';
import { KIT_OPTIONS } from './kit-options.ts';

test.each(laws)('$name passes the test kit', (law) => assertLaw(law, KIT_OPTIONS));
