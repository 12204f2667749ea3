import type { Law, Parameters } from '@asterion/kernel';
import { constant, typicalValue } from '../form/describe.ts';

const optional = <Description>(description: Description) => ({ ...description, optional: true }) as const;

/** The external variables. */
export const SURROUNDINGS = {
  temperature: optional(constant('at the start', { temperature: 1 }, {}, [0, 300])),
  finalTemperature: optional(constant('reached at a steady rate', { temperature: 1 }, {}, [0, 300])),
  waterContent: optional(constant('in the measure that the law takes', {}, {}, [0.6, 1])),
  hydration: optional(constant('degree of hydration', {}, { atLeast: 0, atMost: 1 }, [0, 1])),
  elementSize: optional(constant('length over which a crack is smeared', { length: 1 }, { above: 0 }, [10, 50])),
};

const ROOM_TEMPERATURE = 20;

const dependsOnTemperature = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  ('temperature' in value || Object.values(value).some(dependsOnTemperature));

/** Adds a usual value of each external variable that the law needs and that is not given. */
export function withNeeds(law: Law | undefined, given: Parameters = {}): Parameters {
  if (!law) return given;
  const needs = [
    ...(law.traits.needs ?? []),
    ...(dependsOnTemperature(law.parameters) ? (['temperature'] as const) : []),
  ];
  const added = needs
    .filter((name) => given[name] === undefined)
    .map((name) => [
      name,
      name === 'temperature'
        ? (law.parameters.referenceTemperature ?? ROOM_TEMPERATURE)
        : typicalValue(SURROUNDINGS[name]),
    ]);
  return { ...given, ...Object.fromEntries(added) };
}
