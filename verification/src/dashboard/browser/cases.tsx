import { counted, groupBy, STATUSES } from '../../counts.ts';
import type { ShownCase } from '../data.ts';
import { Case } from './case.tsx';
import { matchingChecks } from './filter.ts';
import { casesLink, type Place } from './place.ts';
import { BASES } from './words.ts';

interface Props {
  readonly cases: readonly ShownCase[];
  readonly place: Place;
  readonly change: (changes: Place) => void;
}

export function Cases({ cases, place, change }: Props) {
  const { open = [] } = place;
  const found = cases.map((one) => ({ one, checks: matchingChecks(one, place) })).filter(({ checks }) => checks[0]);
  const total = found.reduce((sum, { checks }) => sum + checks.length, 0);
  const absent = open.filter((key) => !cases.some((one) => one.key === key));
  const toggle = (key: string, isOpen: boolean) => {
    if (isOpen !== open.includes(key))
      change({ open: isOpen ? [...open, key] : open.filter((other) => other !== key) });
  };
  return (
    <>
      <Filters cases={cases} place={place} change={change} />
      <p class="found">
        <span role="status">
          {total === 0 ? 'No check matches.' : `${counted(total, 'check')} in ${counted(found.length, 'case')}.`}
          {absent.length > 0 && ` Not in this run: ${absent.join(', ')}.`}
        </span>{' '}
        {total < cases.reduce((sum, { checks }) => sum + checks.length, 0) && (
          <a href={casesLink({})}>Clear the filters</a>
        )}
      </p>
      {[...groupBy(found, ({ one }) => one.area)].map(([area, some]) => (
        <section key={area} class="card area">
          <h2>{area}</h2>
          {some.map(({ one, checks }) => (
            <Case key={one.key} shown={one} checks={checks} isOpen={open.includes(one.key)} toggle={toggle} />
          ))}
        </section>
      ))}
    </>
  );
}

const asChoices = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, name]));

function Filters({ cases, place, change }: Props) {
  const choice = (label: string, field: 'package' | 'area' | 'status' | 'basis', given: Record<string, string>) => {
    const value = place[field] ?? '';
    // A link may name a package or an area that this run left out.
    const choices = { '': 'all', ...given, ...(value && !Object.hasOwn(given, value) && { [value]: value }) };
    return (
      <div>
        <label for={field}>{label}</label>
        <select id={field} value={value} onChange={(event) => change({ [field]: event.currentTarget.value })}>
          {Object.entries(choices).map(([name, text]) => (
            <option key={name} value={name}>
              {text}
            </option>
          ))}
        </select>
      </div>
    );
  };
  return (
    <search class="card filters">
      <div>
        <label for="search">Search</label>
        <input
          id="search"
          type="search"
          placeholder="Case, check, problem or source"
          value={place.search ?? ''}
          onInput={(event) => change({ search: event.currentTarget.value })}
        />
      </div>
      {choice('Package', 'package', asChoices(cases.map((one) => one.package).sort()))}
      {choice('Area', 'area', asChoices(cases.map((one) => one.area)))}
      {choice('Status', 'status', {
        ...asChoices(STATUSES),
        drifting: 'drifting',
        gap: 'known gap',
        tight: 'near or past the limit',
      })}
      {choice('Basis', 'basis', { published: 'any published', ...BASES })}
    </search>
  );
}
