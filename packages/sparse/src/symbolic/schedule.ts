import { identity, ownersOf, startsOf } from '../arrays.ts';
import type { Panels } from './panels.ts';

/** A subtree with at most this share of the work is one task. */
const TASK_SHARE = 1 / 128;

/** The order of the work. It does not depend on the number of threads, so neither do the results. */
export interface Schedule {
  /** Each task is a run of panels, and needs earlier tasks only. */
  readonly taskStart: Int32Array;
  readonly taskEnd: Int32Array;
  /** By panel: the start of the updates that it receives. */
  readonly firstUpdate: Int32Array;
  /** By update: its source panel, and the range of `rows` in which that meets the target's columns. */
  readonly source: Int32Array;
  readonly fromRow: Int32Array;
  readonly toRow: Int32Array;
}

export function schedule({ firstColumn, firstRow, rows, parent }: Panels): Schedule {
  const panelOf = ownersOf(firstColumn);
  const forEachUpdate = (panel: number, visit: (target: number, from: number, to: number) => void) => {
    const end = firstRow[panel + 1];
    for (let from = firstRow[panel], to = from; from < end && rows[from] < panelOf.length; from = to) {
      const target = panelOf[rows[from]];
      while (to < end && rows[to] < firstColumn[target + 1]) to++;
      visit(target, from, to);
    }
  };

  const counts = new Int32Array(parent.length);
  const work = new Float64Array(parent.length);
  for (let panel = 0; panel < parent.length; panel++) {
    const width = firstColumn[panel + 1] - firstColumn[panel];
    work[panel] += width * width * (firstRow[panel + 1] - firstRow[panel] + width);
    forEachUpdate(panel, (target, from, to) => {
      counts[target]++;
      work[target] += 2 * width * (to - from) * (firstRow[panel + 1] - from);
    });
  }

  const { taskStart, taskEnd } = tasks(parent, work);
  const firstUpdate = startsOf(counts);
  const [source, fromRow, toRow] = [0, 1, 2].map(() => new Int32Array(firstUpdate[parent.length]));
  const next = firstUpdate.slice();
  // Sources come in the order of the tasks, so that a panel meets last those that may still be in hand.
  for (let task = 0; task < taskStart.length; task++) {
    for (let panel = taskStart[task]; panel < taskEnd[task]; panel++) {
      forEachUpdate(panel, (target, from, to) => {
        const update = next[target]++;
        source[update] = panel;
        fromRow[update] = from;
        toRow[update] = to;
      });
    }
  }
  return { taskStart, taskEnd, firstUpdate, source, fromRow, toRow };
}

/** Small subtrees first, then the panels above them one by one, the farthest from the end first. */
function tasks(parent: Int32Array, work: Float64Array) {
  const subtreeWork = work.slice();
  const subtreeStart = identity(parent.length);
  parent.forEach((above, panel) => {
    if (above < 0) return;
    subtreeWork[above] += subtreeWork[panel];
    subtreeStart[above] = Math.min(subtreeStart[above], subtreeStart[panel]);
  });
  const limit = TASK_SHARE * work.reduce((sum, own) => sum + own, 0);
  const pathWork = work.slice();
  const subtrees: number[] = [];
  const singles: number[] = [];
  for (let panel = parent.length - 1; panel >= 0; panel--) {
    const above = parent[panel];
    if (above >= 0) pathWork[panel] += pathWork[above];
    if (subtreeWork[panel] > limit) singles.push(panel);
    else if (above < 0 || subtreeWork[above] > limit) subtrees.push(panel);
  }
  subtrees.reverse();
  singles.sort((a, b) => pathWork[b] - pathWork[a]);
  return {
    taskStart: Int32Array.from([...subtrees.map((root) => subtreeStart[root]), ...singles]),
    taskEnd: Int32Array.from([...subtrees, ...singles], (last) => last + 1),
  };
}
