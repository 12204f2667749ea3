import XmlBuilder from 'fast-xml-builder';
import { groupBy } from './counts.ts';
import { describeValue } from './describe.ts';
import { type Check, caseKey, failsTheRun } from './judge.ts';
import { describeScope, labelOf, type Report } from './report.ts';

/** XML has no way to write most control characters. */
const legal = (_name: string, value: unknown) =>
  String(value).replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');

const BUILDER = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '$',
  format: true,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  tagValueProcessor: legal,
  attributeValueProcessor: legal,
});

/** JUnit has no word for a known gap or an informative check. They are skipped, with the reason, and never passed. */
const isSkipped = (check: Check) => check.status !== 'passed' && !failsTheRun(check);

const totalsOf = (checks: readonly Check[]) => ({
  $tests: checks.length,
  $failures: checks.filter(failsTheRun).length,
  $errors: 0,
  $skipped: checks.filter(isSkipped).length,
});

function testCaseOf(check: Check) {
  const text = `${describeValue(check)} [${check.property ? 'property of the test kit' : check.basis}]`;
  const $message = `${check.status}: ${text.split('\n')[0]}`;
  const outcome = failsTheRun(check)
    ? { failure: { $message, '#text': text } }
    : isSkipped(check)
      ? { skipped: { $message } }
      : { 'system-out': text };
  return { $classname: `${check.area}.${check.case}`, $name: check.check, ...outcome };
}

/** A suite for each case, and a test for each check. */
export function junitXml({ run, cases, checks }: Report): string {
  const partial = describeScope(run.scope);
  const byCase = groupBy(checks, caseKey);
  const testsuite = cases.map(({ area, name, seconds, source, caveats, package: packageName }) => {
    const own = byCase.get(`${area}/${name}`) ?? [];
    const facts = [
      ['package', packageName],
      ['commit', labelOf(run)],
      ['source', source],
      ...caveats.map((text) => ['caveat', text]),
    ];
    return {
      $name: `${area}/${name}`,
      ...totalsOf(own),
      $time: seconds,
      properties: { property: facts.map(([$name, $value]) => ({ $name, $value })) },
      testcase: own.map(testCaseOf),
    };
  });
  const $name = partial ? `verification (partial: ${partial})` : 'verification';
  return BUILDER.build({
    '?xml': { $version: '1.0', $encoding: 'UTF-8' },
    testsuites: { $name, ...totalsOf(checks), $timestamp: run.date, testsuite },
  });
}
