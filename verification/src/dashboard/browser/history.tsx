import { STATUSES, verdictOf } from '../../counts.ts';
import { describeScope, formatDate, labelOf } from '../../report.ts';
import type { DashboardData, ShownRun } from '../data.ts';
import { Chip, Figures, Table } from './marks.tsx';
import { whole } from './words.ts';

const VERDICTS = {
  passing: ['passed', 'passing'],
  failing: ['failed', 'failing'],
  empty: ['skipped', 'not verified'],
} as const;

export function History({ history }: Pick<DashboardData, 'history'>) {
  if (!history) {
    return (
      <section class="card empty">
        <h2>No history is kept</h2>
        <p>
          For trends and drift, give each run the same folder: <code>npm run verify -- --history DIR</code>
        </p>
      </section>
    );
  }
  const runs = history.runs.toReversed();
  const [alike, others] = [true, false].map((wanted) => runs.filter(({ isComparable }) => isComparable === wanted));
  return (
    <>
      <section class="card">
        <h2>Runs like this one</h2>
        <p class="muted">
          {alike.length > 1 ? 'Newest first.' : 'This is the first.'} Totals are compared only between runs that were
          asked for the same cases, with the same data. A + marks uncommitted changes.
        </p>
        {history.figures.length > 0 && <Figures figures={history.figures} />}
        <Runs label="Runs of this scope" runs={alike} />
      </section>
      {others.length > 0 && (
        <section class="card">
          <h2>Runs of another scope</h2>
          <p class="muted">They add to the trends of the checks that they ran, and to no total.</p>
          <Runs label="Runs of other scopes" runs={others} />
        </section>
      )}
    </>
  );
}

function Runs({ label, runs }: { label: string; runs: readonly ShownRun[] }) {
  const head = (
    <>
      <th>Commit</th>
      <th>State</th>
      <th class="number">Passed</th>
      <th class="number">Failed</th>
      <th class="number">Skipped</th>
      <th class="number">Informative</th>
      <th class="apart">Subject</th>
      <th>Run on</th>
    </>
  );
  return (
    <Table label={label} head={head}>
      {runs.map((run) => {
        const [tone, word] = VERDICTS[verdictOf(run.counts)];
        const partial = describeScope(run.scope);
        return (
          <tr key={run.date}>
            <th scope="row">
              <code>{run.commit ? labelOf(run) : 'none'}</code>
            </th>
            <td>
              <Chip tone={tone}>{partial ? `${word}, partial` : word}</Chip>
            </td>
            {STATUSES.map((status) => (
              <td key={status} class="number">
                {whole(run.counts[status])}
                {status === 'failed' && run.counts.knownGaps > 0 && ` (${run.counts.knownGaps} known)`}
              </td>
            ))}
            <td class="apart prose">
              {run.commit?.subject}
              {!run.isComparable && <p class="muted">{partial || 'a whole run'}</p>}
            </td>
            <td class="muted">{formatDate(run.date)}</td>
          </tr>
        );
      })}
    </Table>
  );
}
