export { type SubscaleOptions, type ThreeFieldOptions, up, upg, upo } from './formulations.ts';
export { type LimitLoadBounds, limitLoadBounds } from './limit-load.ts';
