import { describeRange, type ParameterDescription, type ParameterDescriptions } from '@asterion/kernel';
import { code, table } from '../markdown.ts';
import { describeDimension } from './dimension.ts';
import { mergeRows } from './rows.ts';

export interface Described {
  readonly name: string;
  readonly parameters: ParameterDescriptions;
}

function valuesOf(parameter: ParameterDescription): string {
  if (parameter.kind === 'list') return 'a list';
  if (parameter.kind === 'curve') return `points, against ${parameter.variable}`;
  if (parameter.kind === 'choice') {
    return Object.entries(parameter.options)
      .map(([name, value]) => `${code(name)} (${value})`)
      .join(', ');
  }
  const { dimension, rootDimension: root, range, kind } = parameter;
  const factors = [
    describeDimension(dimension),
    root && `ⁿ√(${describeDimension(root.of)}), with n = ${code(root.order)}`,
  ];
  const bounds = Object.keys(range).length > 0 && describeRange(range).replace(/(?<=[<>≤≥]) /g, '\u00a0');
  return [factors.filter(Boolean).join(' · '), bounds, kind === 'coefficient' && 'f(T)'].filter(Boolean).join('; ');
}

function defaultOf(parameter: ParameterDescription): string {
  const value = 'default' in parameter ? parameter.default : undefined;
  if (value === undefined) return parameter.optional ? 'optional' : 'required';
  return typeof value === 'string' ? code(value) : String(value);
}

/** Each parameter by its name; those of a list's item follow it, as `list[].name`. */
export const flatParameters = (parameters: ParameterDescriptions, prefix = ''): [string, ParameterDescription][] =>
  Object.entries(parameters).flatMap(([name, parameter]) => [
    [prefix + name, parameter],
    ...(parameter.kind === 'list' ? flatParameters(parameter.item, `${prefix}${name}[].`) : []),
  ]);

const rowsOf = ({ parameters }: Described) =>
  flatParameters(parameters).map(([name, parameter]) => [
    code(name),
    parameter.keyword ? code(parameter.keyword) : '',
    parameter.meaning,
    valuesOf(parameter),
    defaultOf(parameter),
  ]);

/** The parameters of some laws, less those that the `known` ones describe in just the same way. */
export function parameterTable(laws: readonly Described[], known: readonly Described[] = []): string {
  const shown = new Set(known.flatMap(rowsOf).map(String));
  const rows = mergeRows(laws, (law) => rowsOf(law).filter((row) => !shown.has(String(row))));
  return table(['Name', 'Keyword', 'Meaning', 'Values', 'Default', 'Only in'], rows);
}
