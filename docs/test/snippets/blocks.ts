import { type FencedBlock, fencedBlocks } from '../../site/markdown.ts';
import { markdownFiles, read } from '../../site/repository.ts';

export interface Snippet extends FencedBlock {
  readonly file: string;
}

/** They install and scaffold, so system tests follow them. */
const FOLLOWED_ELSEWHERE = ['CONTRIBUTING.md', 'docs/install.md'];

export const SNIPPETS: Snippet[] = markdownFiles()
  .filter((file) => !FOLLOWED_ELSEWHERE.includes(file))
  .flatMap((file) => fencedBlocks(read(file)).map((block) => ({ ...block, file })));

export const isExcused = ({ note }: Snippet): boolean => /^not run: \S/.test(note ?? '');

/** The blocks to check, each after its place. */
export const blocksOf = (...languages: string[]): [string, Snippet][] =>
  SNIPPETS.filter((block) => languages.includes(block.language) && !isExcused(block)).map((block) => [
    `${block.file}:${block.line}`,
    block,
  ]);
