import { InputError, type InputPath } from '@asterion/kernel';
import { decodeText } from '@asterion/kernel/text';
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { inputErrorsOf } from '../faults.ts';
import type { InputFile } from '../files.ts';
import { findDecimalCommas } from './decimal-commas.ts';

const MOST_BYTES = 32 * 2 ** 20;
const MOST_ALIASES = 10_000;

const SYNTAX_MENDS: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'This key is given twice: keep one.',
  MULTIPLE_DOCS: 'A file holds one study: remove the "---" and what follows it.',
  TAB_AS_INDENT: 'YAML is indented with spaces: replace the tab.',
  RESOURCE_EXHAUSTION: 'Lists and mappings are nested too deeply here.',
};

/** A parsed study file, which knows the line of each of its values. */
export class StudySource {
  readonly file: string;
  readonly text: string;
  readonly data: unknown;
  readonly warnings: string[] = [];
  private readonly lines = new LineCounter();
  private readonly document: Document;

  /** JSON is read as the YAML that it also is. */
  constructor({ name: file, bytes }: InputFile) {
    this.file = file;
    if (bytes.length > MOST_BYTES) throw new InputError(`A study holds ${MOST_BYTES / 2 ** 20} MB at most.`, { file });
    const { text: decoded, isGuessed } = decodeText(bytes);
    if (decoded.includes('\0'))
      throw new InputError('This is not a text file: save the study as YAML or JSON, in UTF-8.');
    const text = decoded.replace(/\r\n?/g, '\n');
    // Text pasted from a page or a PDF brings no-break spaces where YAML needs plain ones.
    this.text = text.replace(/(?<=^ *|[:,{[-])\u00a0[ \u00a0]*/gm, (spaces) => ' '.repeat(spaces.length));
    this.document = parseDocument(this.text, {
      lineCounter: this.lines,
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
    });
    const at = (offset: number) => ({ file, line: this.lines.linePos(offset).line });

    // Later syntax errors mostly follow from the first.
    const [syntax] = [...this.document.errors, ...this.document.warnings];
    if (syntax) {
      const message = SYNTAX_MENDS[syntax.code] ?? `${syntax.message}. Check the indentation, brackets and quotes.`;
      throw new InputError(message, at(syntax.pos[0]));
    }
    const commas = findDecimalCommas(this.document);
    if (commas.length > 0)
      throw new AggregateError(commas.map(({ message, offset }) => new InputError(message, at(offset))));
    try {
      this.data = this.document.toJS({ maxAliasCount: MOST_ALIASES });
    } catch (error) {
      throw new InputError(`${(error as Error).message}. Check the anchors (&) and aliases (*).`, { file });
    }
    if (isGuessed && /[^\p{ASCII}]/u.test(text.replace(/(^|\s)#.*/gm, ''))) {
      this.warnings.push(
        `${file} is not in UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8.`,
      );
    }
  }

  /** The line of the value that `path` leads to or, if there is none, of the last one on the way. */
  locate(path: InputPath): { file: string; line: number } {
    let node: unknown = this.document.contents;
    let offset = startOf(node) ?? 0;
    for (const key of path) {
      if (isAlias(node)) node = node.resolve(this.document);
      const [label, value] = childOf(node, key);
      offset = startOf(label) ?? offset;
      node = value;
    }
    return { file: this.file, line: this.lines.linePos(offset).line };
  }

  /** Gives a file and a line to the input errors that have only a path. */
  located(error: unknown): unknown {
    const errors = inputErrorsOf(error).map((one) =>
      one.file === undefined ? new InputError(one.message, { ...this.locate(one.path), path: one.path }) : one,
    );
    return errors.length > 0 ? new AggregateError(errors.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) : error;
  }
}

const startOf = (node: unknown) => (isNode(node) ? node.range?.[0] : undefined);

/** The node that marks the place of a child, and the child. */
function childOf(node: unknown, key: string | number): unknown[] {
  if (isSeq(node)) return [node.items[Number(key)], node.items[Number(key)]];
  if (!isMap(node)) return [];
  const names = node.items.map((pair) => (isScalar(pair.key) ? String(pair.key.value) : ''));
  const exact = names.indexOf(String(key));
  const pair =
    node.items[exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === String(key).toLowerCase())];
  return [pair?.key, pair?.value];
}
