import type { ComponentChildren } from 'preact';
import type { Fault } from '../fault.ts';

interface Parent {
  readonly children?: ComponentChildren;
}

export function Panel({
  title,
  onReset,
  children,
}: Parent & { readonly title: string; readonly onReset?: () => void }) {
  return (
    <section class="card">
      <div class="heading">
        <h2>{title}</h2>
        {onReset && (
          <button type="button" class="quiet" aria-label={`Reset ${title.toLowerCase()}`} onClick={onReset}>
            Reset
          </button>
        )}
      </div>
      {children}
    </section>
  );
}

interface ResultsProps extends Parent {
  readonly isBusy: boolean;
  readonly fault: Fault | undefined;
  readonly isOutdated?: boolean;
}

/** While the input is refused, the last results stay, greyed. */
export function Results({ isBusy, fault, isOutdated, children }: ResultsProps) {
  return (
    <div class={fault || isOutdated ? 'results outdated' : 'results'} aria-busy={isBusy}>
      {fault && (
        <p class="notice refusal" role="alert">
          {fault.message}
        </p>
      )}
      {children}
    </div>
  );
}

interface FigureProps extends Parent {
  readonly title: string;
  readonly legend?: readonly { readonly name: string; readonly color: string; readonly mark?: 'dash' | 'dot' }[];
  readonly tools?: ComponentChildren;
  /** In a narrow window it comes first, and stays in sight while the controls scroll. */
  readonly isPinned?: boolean;
}

export function Figure({ title, legend = [], tools, isPinned, children }: FigureProps) {
  return (
    <section class={isPinned ? 'card figure pinned' : 'card figure'}>
      <div class="heading">
        <h2>{title}</h2>
        <div class="legend">
          {legend.map(({ name, color, mark }) => (
            <span key={name}>
              <i class={mark} style={{ color }} />
              {name}
            </span>
          ))}
          {tools}
        </div>
      </div>
      {children}
    </section>
  );
}

export function Notices({ failure, warnings }: { readonly failure?: string; readonly warnings: readonly string[] }) {
  return (
    <>
      {failure && (
        <p class="notice failure" role="alert">
          {failure}
        </p>
      )}
      {warnings.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
    </>
  );
}

export type Reading = readonly [name: string, value: string, unit: string];

export function Readings({ values }: { readonly values: readonly Reading[] }) {
  return (
    <dl class="card">
      {values.map(([name, value, unit]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {value} <small>{unit}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}
