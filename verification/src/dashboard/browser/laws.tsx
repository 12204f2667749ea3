import type { KitRun } from '../../case.ts';
import { shareOfTolerance } from '../../judge.ts';
import type { ShownCase } from '../data.ts';
import { Chip, Gauge, Table } from './marks.tsx';
import { casesLink } from './place.ts';
import { number } from './words.ts';

export function Laws({ cases }: { cases: readonly ShownCase[] }) {
  const rows = cases.flatMap((one) => (one.testKit ? <LawRow key={one.key} law={one} kit={one.testKit} /> : []));
  if (rows.length === 0) return null;
  const head = (
    <>
      <th>Law</th>
      <th>Tangent</th>
      <th class="number">Worst error</th>
      <th class="number">Bound</th>
      <th>Bound used</th>
      <th class="number">Seed</th>
      <th class="apart">Other properties</th>
    </>
  );
  return (
    <section class="card">
      <h2>Tangents and other properties of the laws</h2>
      <p class="muted">
        Over random parameters and paths, a consistent tangent is held to central differences, and a secant to the
        bounds under which iterations converge. The seed repeats the trials.
      </p>
      <Table label="Properties by law" head={head}>
        {rows}
      </Table>
    </section>
  );
}

function LawRow({ law, kit }: { law: ShownCase; kit: KitRun }) {
  const tangent = law.checks.find(({ check }) => check === 'tangent');
  const others = law.checks.filter((check) => check !== tangent);
  const held = others.filter(({ check, status }) => status === 'passed' && !(check in kit.declared));
  const tone = tangent?.status === 'informative' ? 'warning' : (tangent?.status ?? 'failed');
  const word = { passed: '', warning: ', excepted', failed: ', failed', skipped: ', skipped' }[tone];
  const exceptions = Object.entries(kit.declared).map(([property, reason]) => (
    <p key={property}>
      Declared exception for <strong>{property}</strong> (worst{' '}
      {number(law.checks.find(({ check }) => check === property)?.computed, 2)}): {reason}
    </p>
  ));
  return (
    <>
      <tr class={exceptions.length > 0 ? 'remarked' : undefined}>
        <th scope="row">
          <a href={casesLink({ open: [law.key] })}>{law.name}</a>
        </th>
        <td>
          <Chip tone={tone}>{tangent ? (kit.secant ? 'secant' : 'consistent') + word : 'not measured'}</Chip>
        </td>
        <td class="number">{number(tangent?.computed, 2)}</td>
        <td class="number">{tangent?.tolerance ? number(tangent.tolerance) : 'none'}</td>
        <td>
          <Gauge share={tangent && shareOfTolerance(tangent)} />
        </td>
        <td class="number">{kit.seed ?? '–'}</td>
        <td class="apart">
          <span class="chips">
            {held.length > 0 && <Chip tone="passed">{held.length} hold</Chip>}
            {others
              .filter(({ status }) => status === 'failed')
              .map(({ check }) => (
                <Chip key={check} tone="failed">
                  {check} failed
                </Chip>
              ))}
          </span>
        </td>
      </tr>
      {exceptions.length > 0 && (
        <tr>
          <td class="remark" colSpan={7}>
            {exceptions}
          </td>
        </tr>
      )}
    </>
  );
}
