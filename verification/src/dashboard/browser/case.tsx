import { countsOf } from '../../counts.ts';
import { type Check, shareOfTolerance } from '../../judge.ts';
import type { ShownCase, ShownCheck } from '../data.ts';
import { Chip, Chips, Figures, Gauge, Sparkline, Table } from './marks.tsx';
import { casesLink } from './place.ts';
import { BASES, basisOf, number, percent, toleranceOf } from './words.ts';

interface Props {
  readonly shown: ShownCase;
  /** Those that pass the filters. */
  readonly checks: readonly ShownCheck[];
}

/** Among the checks that are required. */
export function largestShare(checks: readonly Check[]): number | undefined {
  const shares = checks.flatMap((check) => (check.status === 'informative' ? [] : (shareOfTolerance(check) ?? [])));
  return shares.length > 0 ? Math.max(...shares) : undefined;
}

/** Its body exists only while it is open, which keeps the list quick. */
export function Case({
  shown,
  checks,
  isOpen,
  toggle,
}: Props & { isOpen: boolean; toggle(key: string, isOpen: boolean): void }) {
  const drifting = checks.filter(({ drift }) => drift).length;
  return (
    <details class="case" open={isOpen} onToggle={(event) => toggle(shown.key, event.currentTarget.open)}>
      <summary>
        <strong>{shown.name}</strong>
        <span class="teaser">{isOpen ? '' : shown.problem}</span>
        <span class="chips">
          {drifting > 0 && <Chip tone="warning">{drifting} drifting</Chip>}
          <Chips counts={countsOf(checks)} />
        </span>
        <Gauge share={largestShare(checks)} />
      </summary>
      {isOpen && <CaseBody shown={shown} checks={checks} />}
    </details>
  );
}

function CaseBody({ shown, checks }: Props) {
  const { key, problem, source, caveats, figures, seconds, testKit } = shown;
  const hasTrend = checks.some(({ trend }) => trend.length > 1);
  // A case that was skipped, or threw, has one reason for all its checks.
  const common = checks.length > 1 && checks.every(({ reason }) => reason === checks[0].reason) && checks[0].reason;
  const head = (
    <>
      <th>Check</th>
      <th>Status</th>
      <th class="number">Computed</th>
      <th class="number">Reference</th>
      <th>Basis</th>
      <th class="number">Tolerance</th>
      <th>Tolerance used</th>
      {hasTrend && <th>Trend</th>}
    </>
  );
  return (
    <div class="body">
      <p>{problem}</p>
      <dl>
        <dt>Source</dt>
        <dd>{source}</dd>
        {caveats.length > 0 && <dt>Caveats</dt>}
        {caveats.map((caveat) => (
          <dd key={caveat} class="caveat">
            {caveat}
          </dd>
        ))}
        {common && <dt>Reason</dt>}
        {common && <dd>{common}</dd>}
        <dt>Run</dt>
        <dd>
          {shown.package}, {seconds < 0.1 ? 'under 0.1' : seconds.toFixed(1)} s
          {testKit?.seed !== undefined && `, seed ${testKit.seed}`} ·{' '}
          <a href={casesLink({ open: [key] })}>link to this case</a>
          {checks.length < shown.checks.length &&
            ` · the filters show ${checks.length} of its ${shown.checks.length} checks`}
        </dd>
      </dl>
      {figures.length > 0 && <Figures figures={figures} />}
      <Table label={`Checks of ${key}`} head={head} stacks>
        {checks.map((check) => (
          <CheckRows key={check.check} check={common ? { ...check, reason: undefined } : check} hasTrend={hasTrend} />
        ))}
      </Table>
    </div>
  );
}

function CheckRows({ check, hasTrend }: { check: ShownCheck; hasTrend: boolean }) {
  const { status, knownGap, drift, change, reason, computed, reference } = check;
  const before = change && `${change.kind === 'regressed' ? 'It passed' : 'It failed'} at ${change.since}.`;
  const remark = [reason, drift && `Drift: ${drift}.`, before].filter(Boolean).join('\n');
  return (
    <>
      <tr class={remark ? 'remarked' : undefined}>
        <th scope="row">
          <code>{check.check}</code>
        </th>
        <td>
          <Chip tone={knownGap || drift ? 'warning' : status}>
            {knownGap ? 'failed, known gap' : drift ? 'passed, drifting' : status}
          </Chip>
        </td>
        <td data-label="Computed" class="number" title={String(computed ?? '')}>
          {number(computed)}
        </td>
        <td data-label="Reference" class="number" title={String(reference)}>
          {number(reference)}
        </td>
        <td data-label="Basis">{BASES[basisOf(check)]}</td>
        <td data-label="Tolerance" class="number">
          {toleranceOf(check)}
        </td>
        <td data-label="Tolerance used">
          <Gauge share={shareOfTolerance(check)} isRequired={status !== 'informative'} />
        </td>
        {hasTrend && (
          <td data-label="Trend">
            <Sparkline values={check.trend} limits={[1]} format={percent} />
          </td>
        )}
      </tr>
      {remark && (
        <tr>
          <td class="remark" colSpan={hasTrend ? 8 : 7}>
            {remark}
          </td>
        </tr>
      )}
    </>
  );
}
