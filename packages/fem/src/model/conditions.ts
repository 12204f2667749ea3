import { type ConditionRanges, checkConditions, historyFunction, InputError, within } from '@asterion/kernel';
import { type Mesh, nodeCount } from '@asterion/mesh';
import { CONDITION_NAMES, type NodalConditions } from '../elements/material-points.ts';
import type { Distribution, NodalHistory, NodalSource, StaticProblem } from '../problem.ts';
import { valueFunction } from './distribution.ts';
import { nodePosition } from './positions.ts';

type Given = Distribution | NodalHistory | NodalSource;
type NodalFunction = (time: number) => Float64Array;

/** The external variables at the nodes as a function of time, checked against every law over the whole run. */
export function nodalConditions(
  problem: StaticProblem,
  instants: readonly number[],
): (time: number) => NodalConditions {
  const { mesh, materials } = problem;
  const ranges: ConditionRanges = { elementSize: [0, Infinity] };
  const functions = CONDITION_NAMES.flatMap((name) => {
    const given = problem[name];
    if (given === undefined) return [];
    return within([name], () => {
      const at = nodalFunction(mesh, given);
      ranges[name] = rangeOf(at, sampleTimes(given, instants));
      return [{ name, at }];
    });
  });
  for (const [i, { law }] of materials.entries()) within(['materials', i], () => checkConditions(law, ranges));
  return (time) => Object.fromEntries(functions.map(({ name, at }) => [name, at(time)]));
}

const isSource = (given: Given): given is NodalSource => typeof given === 'object' && 'atNodes' in given;

const isNodal = (given: Given): given is NodalHistory => typeof given === 'object' && 'times' in given;

/** The times at which the extremes are reached; for a function, those of the steps. */
function sampleTimes(given: Given, instants: readonly number[]): number[] {
  const end = instants[instants.length - 1];
  if (typeof given === 'function' || isSource(given)) return [0, ...instants];
  const corners = typeof given === 'number' ? [] : isNodal(given) ? given.times : given.map(([time]) => time);
  return [0, end, ...corners.filter((time) => time > 0 && time < end)];
}

function rangeOf(at: NodalFunction, times: readonly number[]): [number, number] {
  const range: [number, number] = [Infinity, -Infinity];
  for (const time of times) {
    for (const value of at(time)) {
      range[0] = Math.min(range[0], value);
      range[1] = Math.max(range[1], value);
    }
  }
  return range;
}

function nodalFunction(mesh: Mesh, given: Given): NodalFunction {
  const length = nodeCount(mesh);
  const isComplete = (values: Float64Array) => values.length === length && values.every(Number.isFinite);
  if (isSource(given)) {
    return (time) => {
      const values = given.atNodes(time);
      if (isComplete(values)) return values.slice();
      throw new InputError(`At time ${time}, atNodes must give a finite value at each of the ${length} nodes.`);
    };
  }
  if (!isNodal(given)) {
    const value = valueFunction(given);
    return (time) => new Float64Array(length).map((_, node) => value(nodePosition(mesh, node), time));
  }
  const { times, values } = given;
  if (values.length !== times.length || !values.every(isComplete)) {
    throw new InputError(`A nodal history needs, at each of its times, a finite value at each of the ${length} nodes.`);
  }
  const rank = historyFunction(times.map((time, i) => [time, i]));
  return (time) => {
    const position = rank.at(time);
    const [before, after] = [values[Math.floor(position)], values[Math.ceil(position)]];
    return before.map((value, node) => value + (position % 1) * (after[node] - value));
  };
}
