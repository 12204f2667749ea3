import { formatDate } from '../../report.ts';
import type { ShownBenchmark } from '../data.ts';
import { Chip, Sparkline, Table } from './marks.tsx';
import { number } from './words.ts';

const TONES = { met: 'passed', missed: 'failed', shown: 'informative' } as const;

export function Benchmarks({ benchmarks }: { benchmarks: readonly ShownBenchmark[] }) {
  if (benchmarks.length === 0) {
    return (
      <section class="card empty">
        <h2>No benchmark has been run</h2>
        <p>
          Run <code>npm run bench</code>, then <code>npm run verify</code> again.
        </p>
      </section>
    );
  }
  const targets = benchmarks.flatMap(({ ratios }) => ratios).filter(({ status }) => status !== 'shown');
  return (
    <>
      <p class="found">
        {targets.filter(({ status }) => status === 'met').length} of {targets.length} targets are met. Each ratio
        compares two figures of one run. A suite may have run before this commit: see its date. None of them decides the
        verdict.
      </p>
      {benchmarks.map((benchmark) => (
        <Suite key={benchmark.name} {...benchmark} />
      ))}
    </>
  );
}

function Suite({ name, description, date, machine, ratios, trends, notes, error }: ShownBenchmark) {
  const head = (
    <>
      <th>Measure</th>
      <th class="number">Ratio</th>
      <th>Target</th>
      <th>Status</th>
      <th class="number">Figures</th>
      <th>Trend</th>
    </>
  );
  return (
    <section class="card suite">
      <h2>{name}</h2>
      <p>{description}</p>
      <p class="muted">
        {formatDate(date)} · {machine.cpu ?? 'unknown processor'}, {machine.cores} cores, Node {machine.node}
      </p>
      {error && (
        <p>
          <Chip tone="failed">failed</Chip> {error}
        </p>
      )}
      {ratios.length > 0 && (
        <Table label={`Ratios of ${name}`} head={head} stacks>
          {ratios.map(({ name, ratio, value, baseline, unit, atLeast, atMost, status }, i) => (
            <tr key={name}>
              <th scope="row" class="prose">
                {name}
              </th>
              <td data-label="Ratio" class="number">
                <strong>{number(ratio, 4)}</strong>
              </td>
              <td data-label="Target">{targetOf(atLeast, atMost)}</td>
              <td data-label="Status">
                <Chip tone={TONES[status]}>{status === 'shown' ? 'no target' : status}</Chip>
              </td>
              <td data-label="Figures" class="number">
                {number(value, 4)} / {number(baseline, 4)} {unit}
              </td>
              <td data-label="Trend">
                <Sparkline
                  values={trends[i]}
                  limits={[atLeast ?? [], atMost ?? []].flat()}
                  format={(x) => number(x, 3)}
                />
              </td>
            </tr>
          ))}
        </Table>
      )}
      {notes.map((note) => (
        <p key={note} class="muted">
          {note}
        </p>
      ))}
    </section>
  );
}

function targetOf(atLeast: number | undefined, atMost: number | undefined): string {
  if (atLeast === undefined) return atMost === undefined ? '–' : `≤ ${number(atMost, 4)}`;
  if (atMost === undefined) return `≥ ${number(atLeast, 4)}`;
  return `${number((atLeast + atMost) / 2, 4)} ± ${number((atMost - atLeast) / 2, 2)}`;
}
