import { counted, countsOf, groupBy, originOf, requiredOf, STATUSES, verdictOf } from '../../counts.ts';
import { type Check, failsTheRun } from '../../judge.ts';
import type { DashboardData, ShownCase, ShownCheck } from '../data.ts';
import { largestShare } from './case.tsx';
import { Chip, Gauge, NEAR_THE_LIMIT, StatusBar, Table, type Tone } from './marks.tsx';
import { casesLink } from './place.ts';
import { BASES, basisOf, ORIGINS, whole } from './words.ts';

interface Props {
  readonly cases: readonly ShownCase[];
}

const countsFrom = (checks: readonly Check[], origin: string) =>
  countsOf(checks.filter((check) => originOf(check) === origin));

export function Origins({ cases }: Props) {
  const checks = cases.flatMap((one) => one.checks);
  const published = checks.filter((check) => originOf(check) === 'published' && check.status === 'passed');
  const bases = [...groupBy(published, (check) => BASES[basisOf(check)])];
  const split = bases.map(([basis, some]) => `${whole(some.length)} ${basis}`).join(', ');
  return (
    <div class="tiles">
      {Object.entries(ORIGINS).map(([origin, { name, meaning }]) => {
        const counts = countsFrom(checks, origin);
        return (
          <a key={origin} class="card tile" href={casesLink({ basis: origin })}>
            <h2>{name}</h2>
            <p>
              <strong>{whole(counts.passed)}</strong> of {whole(requiredOf(counts))} passed
            </p>
            <StatusBar counts={{ ...counts, informative: 0 }} />
            <p class="muted">{origin === 'published' && split ? split : meaning}</p>
          </a>
        );
      })}
    </div>
  );
}

const MOST_ALERTS = 6;

interface Alert {
  readonly tone: Tone;
  readonly word: string;
  readonly status: string;
  readonly holds: (check: ShownCheck) => unknown;
  readonly detail: (check: ShownCheck) => string | undefined;
}

const ALERTS: readonly Alert[] = [
  {
    tone: 'failed',
    word: 'failed',
    status: 'failed',
    holds: failsTheRun,
    detail: ({ change, reason }) => (change ? `it passed at ${change.since}` : reason?.split('\n')[0]),
  },
  { tone: 'warning', word: 'drifting', status: 'drifting', holds: ({ drift }) => drift, detail: ({ drift }) => drift },
  {
    tone: 'warning',
    word: 'known gap',
    status: 'gap',
    holds: ({ knownGap }) => knownGap,
    detail: ({ reason }) => reason,
  },
];

export function Attention({ data: { cases, warnings } }: { data: DashboardData }) {
  const items = ALERTS.flatMap(({ tone, word, status, holds, detail }) => {
    const found = cases
      .map(({ key, checks }) => ({ key, checks: checks.filter(holds) }))
      .filter(({ checks }) => checks[0]);
    const lines = found.slice(0, MOST_ALERTS).map(({ key, checks: [first, ...others] }) => (
      <li key={word + key}>
        <Chip tone={tone}>{word}</Chip>
        <span>
          <a href={casesLink({ status, open: [key] })}>{key}</a> <code>{first.check}</code>
          {detail(first) && `: ${detail(first)}`}
          {others.length > 0 && <span class="muted"> (and {counted(others.length, 'other check')})</span>}
        </span>
      </li>
    ));
    const more = (
      <li key={word}>
        <Chip tone={tone}>{word}</Chip>
        <a href={casesLink({ status })}>{counted(found.length - MOST_ALERTS, 'more case')}</a>
      </li>
    );
    return found.length > MOST_ALERTS ? [...lines, more] : lines;
  });
  if (items.length + warnings.length === 0) return null;
  return (
    <section class="card">
      <h2>Needs attention</h2>
      <ul class="alerts">
        {items}
        {warnings.map((warning) => (
          <li key={warning}>
            <Chip tone="warning">unread file</Chip>
            <span>{warning}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Packages({ cases }: Props) {
  const packages = [...groupBy(cases, (one) => one.package)].sort(([a], [b]) => a.localeCompare(b));
  const numeric = ['Passed', 'Failed', 'Skipped', 'Informative', 'Published', 'Derived', 'Properties'];
  const head = [
    <th key="name">Package</th>,
    <th key="state">State</th>,
    ...numeric.map((name) => (
      <th key={name} class={name === 'Published' ? 'number apart' : 'number'}>
        {name}
      </th>
    )),
    <th key="share" class="apart">
      Most tolerance used
    </th>,
  ];
  return (
    <section class="card">
      <h2>Packages</h2>
      <p class="muted">Published, derived and properties: the checks that passed, of those required.</p>
      <Table label="Checks by package" head={head}>
        {packages.map(([name, some]) => (
          <PackageRow key={name} name={name} checks={some.flatMap((one) => one.checks)} />
        ))}
      </Table>
    </section>
  );
}

function stateOf(checks: readonly ShownCheck[]): [Tone, string] {
  const counts = countsOf(checks);
  if (verdictOf(counts) === 'failing') return ['failed', 'failing'];
  if (checks.some(({ drift }) => drift)) return ['warning', 'drifting'];
  if (counts.knownGaps > 0) return ['warning', counted(counts.knownGaps, 'known gap')];
  return counts.passed > 0 ? ['passed', 'passing'] : ['skipped', 'not verified'];
}

function PackageRow({ name, checks }: { name: string; checks: readonly ShownCheck[] }) {
  const counts = countsOf(checks);
  const [tone, state] = stateOf(checks);
  const share = largestShare(checks);
  const gauge = <Gauge share={share} />;
  const none = <span class="muted">–</span>;
  return (
    <tr>
      <th scope="row">
        <a href={casesLink({ package: name })}>{name}</a>
      </th>
      <td>
        <Chip tone={tone}>{state}</Chip>
      </td>
      {STATUSES.map((status) => (
        <td key={status} class={`number ${status}`}>
          {counts[status] > 0 ? <a href={casesLink({ package: name, status })}>{counts[status]}</a> : none}
        </td>
      ))}
      {Object.keys(ORIGINS).map((origin) => {
        const some = countsFrom(checks, origin);
        const link = (
          <a href={casesLink({ package: name, basis: origin })}>
            {some.passed} / {requiredOf(some)}
          </a>
        );
        return (
          <td key={origin} class={origin === 'published' ? 'number apart' : 'number'}>
            {requiredOf(some) > 0 ? link : none}
          </td>
        );
      })}
      <td class="apart">
        {(share ?? 0) > NEAR_THE_LIMIT ? <a href={casesLink({ package: name, status: 'tight' })}>{gauge}</a> : gauge}
      </td>
    </tr>
  );
}
