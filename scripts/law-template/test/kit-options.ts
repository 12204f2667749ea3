import type { KitOptions } from '@asterion/law-testkit';

/** Steps must be large and long enough to change the state of the law. */
export const KIT_OPTIONS: KitOptions = { strainScale: 0.005, timeScale: 10 };
