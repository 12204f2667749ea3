import { InputError } from '@asterion/kernel';

/** Refuses a saved state whose arrays are not laid out as the solver's own are. */
export function checkSavedSizes(saved: readonly Float64Array[], own: readonly Float64Array[]): void {
  if (saved.length === own.length && saved.every(({ length }, i) => length === own[i].length)) return;
  throw new InputError('This state was saved from another problem. Keep its mesh, elements, laws and sensitivities.');
}
