import {
  type Dimension,
  type Law,
  mapParameters,
  type Parameters,
  type Points,
  type TemperatureTable,
} from '@asterion/kernel';

/** The value of each old unit in the new ones: `{ stress: 1e6 }` goes from MPa to Pa. */
export type Units = Partial<Record<'stress' | 'length' | 'time', number>>;

export const factorOf = ({ stress = 0, length = 0, time = 0 }: Dimension, units: Units): number =>
  (units.stress ?? 1) ** stress * (units.length ?? 1) ** length * (units.time ?? 1) ** time;

/** The law's parameters in other units. A unit under a root whose order varies with temperature cannot be changed. */
export function convertParameters({ definition, parameters }: Law, units: Units): Parameters {
  const defaults = Object.entries(definition.parameters).flatMap(([name, description]) =>
    'range' in description && description.default !== undefined ? [[name, description.default]] : [],
  );
  const values: Parameters = { ...Object.fromEntries(defaults), ...parameters };
  return mapParameters(definition.parameters, values, (value, description) => {
    if (description.kind === 'choice') return value;
    if (description.kind === 'curve') {
      const [a, b] = description.dimensions.map((dimension) => factorOf(dimension, units));
      return (value as Points).map(([x, y]) => [a * x, b * y] as const);
    }
    const { dimension, rootDimension: root } = description;
    const radicand = root ? factorOf(root.of, units) : 1;
    const factor =
      factorOf(dimension, units) * (root && radicand !== 1 ? radicand ** (1 / Number(values[root.order])) : 1);
    if (typeof value === 'number') return factor * value;
    const table = value as TemperatureTable;
    return { ...table, temperature: table.temperature.map(([T, y]) => [T, factor * y] as const) };
  });
}

/** Those of `units` that `convertParameters` can change for this law. */
export function convertibleUnits({ definition, parameters }: Law, units: Units): Units {
  const bound = Object.values(definition.parameters).flatMap((description) => {
    const root = 'range' in description ? description.rootDimension : undefined;
    return root && typeof parameters[root.order] === 'object' ? Object.keys(root.of) : [];
  });
  return Object.fromEntries(Object.entries(units).filter(([name]) => !bound.includes(name)));
}
