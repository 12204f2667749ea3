import { type Document, isScalar, type Scalar, visit } from 'yaml';

export interface DecimalComma {
  readonly offset: number;
  readonly message: string;
}

const WHOLE = /^[-+]?\d+$/;
const FRACTION = /^\d+([de][-+]?\d+)?$/i;
const NUMBER_WITH_COMMA = /^[-+]?\d+,\d+([de][-+]?\d+)?$/i;

const isPlain = (node: unknown): node is Scalar.Parsed => isScalar(node) && node.type === 'PLAIN';
const mend = (text: string) => `"${text}" has a decimal comma: write ${text.replace(',', '.')}`;

/** The places where a comma stands, or may stand, for a decimal point. YAML would read `{ NU: 0,3 }` as NU = 0. */
export function findDecimalCommas(document: Document): DecimalComma[] {
  const found: DecimalComma[] = [];
  const report = (node: Scalar.Parsed, message: string) => void found.push({ offset: node.range[0], message });
  /** The text of two scalars with only a comma between them, if it reads as one number. */
  const joined = (left: unknown, right: unknown) =>
    isPlain(left) && isPlain(right) && touch(left, right) && WHOLE.test(left.source) && FRACTION.test(right.source)
      ? `${left.source},${right.source}`
      : undefined;

  visit(document, {
    Scalar(_, node) {
      if (isPlain(node) && NUMBER_WITH_COMMA.test(node.source)) report(node, `${mend(node.source)}.`);
    },
    Map(_, { items }) {
      for (let i = 1; i < items.length; i++) {
        const text = items[i].value === null && joined(items[i - 1].value, items[i].key);
        if (text) report(items[i].key as Scalar.Parsed, `${mend(text)}.`);
      }
    },
    Seq(_, { items }) {
      // [0,5] is two numbers. Only a list that puts a space after some commas, as [0,5, 1] does, is in doubt.
      if (items.every((item, i) => i === 0 || touch(items[i - 1], item))) return;
      for (let i = 1; i < items.length; i++) {
        const text = joined(items[i - 1], items[i]);
        if (text) report(items[i] as Scalar.Parsed, `${mend(text)}, or add a space after the comma for two numbers.`);
      }
    },
  });
  return found;
}

function touch(left: unknown, right: unknown): boolean {
  return (left as Scalar.Parsed).range?.[1] + 1 === (right as Scalar.Parsed).range?.[0];
}
