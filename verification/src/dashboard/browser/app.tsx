import { counted, countsOf, verdictOf } from '../../counts.ts';
import { describeScope, formatDate, labelOf } from '../../report.ts';
import type { DashboardData } from '../data.ts';
import { Benchmarks } from './benchmarks.tsx';
import { Cases } from './cases.tsx';
import { History } from './history.tsx';
import { Laws } from './laws.tsx';
import { Attention, Origins, Packages } from './overview.tsx';
import { hashOf, usePlace } from './place.ts';

const VIEWS = { overview: 'Overview', cases: 'Cases', benchmarks: 'Benchmarks', history: 'History' };

export function App({ data }: { data: DashboardData }) {
  const [place, change] = usePlace();
  const view = Object.keys(VIEWS).find((name) => name === place.view) ?? 'overview';
  const { cases } = data;
  return (
    <>
      <header>
        <Verdict data={data} />
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([name, title]) => (
            <a key={name} href={hashOf({ view: name })} aria-current={name === view ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main tabIndex={-1}>
        {view === 'overview' && (
          <>
            <Origins cases={cases} />
            <Attention data={data} />
            <Packages cases={cases} />
            <Laws cases={cases} />
          </>
        )}
        {view === 'cases' && <Cases cases={cases} place={place} change={change} />}
        {view === 'benchmarks' && <Benchmarks benchmarks={data.benchmarks} />}
        {view === 'history' && <History history={data.history} />}
      </main>
      <footer>
        <a href="report.json">report.json</a> · <a href="junit.xml">junit.xml</a> ·{' '}
        <a href="badges/verification.svg">badge</a>
      </footer>
    </>
  );
}

function Verdict({ data: { run, cases } }: { data: DashboardData }) {
  const checks = cases.flatMap((one) => one.checks);
  const counts = countsOf(checks);
  const verdict = verdictOf(counts);
  const drifting = checks.filter(({ drift }) => drift).length;
  const partial = describeScope(run.scope);
  const headline = {
    passing: ['✓', `${counted(counts.passed, 'check')} passed`],
    failing: ['✕', `${counted(counts.failed, 'check')} failed`],
    empty: ['–', 'Nothing was verified'],
  }[verdict];
  const rest = [
    verdict === 'failing' && `${counts.passed.toLocaleString('en')} passed`,
    counts.knownGaps > 0 &&
      `${counted(counts.knownGaps, 'known gap')}${verdict === 'failing' ? ' among the failed' : ''}`,
    drifting > 0 && `${drifting} drifting`,
    counts.skipped > 0 && `${counts.skipped} skipped`,
    counts.informative > 0 && `${counts.informative} informative`,
    counted(cases.length, 'case'),
  ];
  return (
    <div class="verdict">
      <div>
        <h1>Asterion verification</h1>
        <p class="headline">
          <span aria-hidden="true">{headline[0]}</span> {headline[1]}
        </p>
        <p>{rest.filter(Boolean).join(' · ')}</p>
      </div>
      <div class="commit">
        {run.commit && (
          <p>
            <code>{labelOf(run)}</code> {run.commit.subject}
          </p>
        )}
        <p>
          {formatDate(run.date)}
          {run.commit?.dirty && ', with uncommitted changes'}
        </p>
      </div>
      {partial && (
        <p class="partial">
          <strong>Partial run:</strong> {partial}.
        </p>
      )}
    </div>
  );
}
