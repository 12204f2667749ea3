// What the cases in a package's own verification folder may use.
export type { CaseContext, Curve, Expected, Values, VerificationCase } from './case.ts';
export { driven } from './point.ts';
export { solved } from './solved.ts';
export { testKitCase } from './test-kit.ts';
