import type { ComponentChildren } from 'preact';
import { type Counts, STATUSES } from '../../counts.ts';
import type { Figure } from '../figures.ts';
import { percent } from './words.ts';

const SIGNS = { passed: '✓', failed: '✕', warning: '▲', skipped: '–', informative: 'i' };
export type Tone = keyof typeof SIGNS;

/** A status as a sign, a word and a colour. */
export const Chip = ({ tone, children }: { tone: Tone; children: ComponentChildren }) => (
  <span class={`chip ${tone}`}>
    <span aria-hidden="true">{SIGNS[tone]}</span> {children}
  </span>
);

export const Chips = ({ counts }: { counts: Counts }) => (
  <span class="chips">
    {STATUSES.filter((status) => counts[status] > 0).map((status) => (
      <Chip key={status} tone={status === 'failed' && counts.failed === counts.knownGaps ? 'warning' : status}>
        {counts[status]} {status}
        {status === 'failed' && counts.knownGaps > 0 && ` (${counts.knownGaps} known)`}
      </Chip>
    ))}
  </span>
);

/** It repeats figures that stand beside it. */
export const StatusBar = ({ counts }: { counts: Counts }) => (
  <span class="status-bar" aria-hidden="true">
    {STATUSES.filter((status) => counts[status] > 0).map((status) => (
      <span key={status} class={status} style={{ flexGrow: counts[status] }} />
    ))}
  </span>
);

/** A share of the tolerance. */
export const NEAR_THE_LIMIT = 0.8;

/** The share of the tolerance that is used. */
export function Gauge({ share, isRequired = true }: { share: number | undefined; isRequired?: boolean }) {
  if (share === undefined) return <span class="muted">–</span>;
  const tone = !isRequired ? 'informative' : share > 1 ? 'failed' : share > NEAR_THE_LIMIT ? 'warning' : 'passed';
  return (
    <span class="gauge">
      <span class="track">
        <span class={tone} style={{ width: `${100 * Math.min(1, share)}%` }} />
      </span>
      <span>{percent(share)}</span>
    </span>
  );
}

interface SparklineProps {
  readonly values: readonly number[];
  readonly limits: readonly number[];
  readonly format: (value: number) => string;
}

/** From zero, oldest first, with dashed limits. */
export function Sparkline({ values, limits, format }: SparklineProps) {
  if (values.length < 2) return <span class="muted">–</span>;
  const top = Math.max(...values, ...limits) || 1;
  const x = (i: number) => 3 + (84 * i) / (values.length - 1);
  const y = (value: number) => 21 - (18 * value) / top;
  return (
    <svg class="sparkline" width="90" height="24" role="img">
      <title>Oldest first: {values.map(format).join(', ')}</title>
      {limits.map((limit) => (
        <line key={limit} x2="90" y1={y(limit)} y2={y(limit)} />
      ))}
      <polyline points={values.map((value, i) => `${x(i)},${y(value)}`).join(' ')} />
      <circle r="2.2" cx={x(values.length - 1)} cy={y(values[values.length - 1])} />
    </svg>
  );
}

export const Figures = ({ figures }: { figures: readonly Figure[] }) => (
  <div class="figures">
    {figures.map(({ title, description, svg }) => (
      <figure key={svg}>
        <figcaption>{title}</figcaption>
        <img alt={description} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      </figure>
    ))}
  </div>
);

interface TableProps {
  readonly label: string;
  readonly head: ComponentChildren;
  /** In a narrow window each row becomes a block, whose cells show their `data-label`. */
  readonly stacks?: boolean;
  readonly children: ComponentChildren;
}

/** In a narrow window the table scrolls, and the page does not. */
export const Table = ({ label, head, stacks, children }: TableProps) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  <section class="scroll" aria-label={label} tabIndex={0}>
    <table class={stacks ? 'stacks' : undefined}>
      <thead>
        <tr>{head}</tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  </section>
);
