import type { InputPath } from './errors.ts';
import type {
  ListDescription,
  ParameterDescription,
  ParameterDescriptions,
  Parameters,
  ParameterValue,
} from './parameters.ts';

type Change = (
  value: ParameterValue,
  description: Exclude<ParameterDescription, ListDescription>,
  path: InputPath,
) => ParameterValue;

/** A copy of `values`, given by English name, with each one changed; it reaches into lists. */
export function mapParameters(descriptions: ParameterDescriptions, values: Parameters, change: Change): Parameters {
  const entries = Object.entries(values).map(([name, value]) => {
    const description = descriptions[name];
    if (value === undefined) return [name, value];
    if (description.kind !== 'list') return [name, change(value, description, [name])];
    const items = (value as Parameters[]).map((item, i) =>
      mapParameters(description.item, item, (inner, described, path) => change(inner, described, [name, i, ...path])),
    );
    return [name, items];
  });
  return Object.fromEntries(entries);
}
