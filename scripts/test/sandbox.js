// A user's machine, in temporary folders.
import { exec, execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import MarkdownIt from 'markdown-it';
import { afterAll } from 'vitest';

/** What `npm run` and Vitest add to the environment would lead a command back to this checkout. */
const INHERITED = /^(npm_(?!config_(registry|cache|userconfig)$)|VITEST|NODE_ENV$|INIT_CWD$)/;

export function createSandbox() {
  const root = mkdtempSync(join(tmpdir(), 'asterion-'));
  afterAll(() => rmSync(root, { recursive: true }));
  const prefix = join(root, 'global');
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    PATH: [join(prefix, 'bin'), ...path].join(delimiter),
    npm_config_prefix: prefix,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    TURBO_CACHE_DIR: join(root, 'builds'),
  };
  mkdirSync(join(prefix, 'lib'), { recursive: true });

  /** A new folder, with a shell that runs in it. */
  function folder(name, files = {}) {
    const cwd = join(root, name);
    mkdirSync(cwd);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
    const run = (script) =>
      promisify(exec)(`set -e\n${script}`, { cwd, env, maxBuffer: 2 ** 28 }).catch((error) => {
        throw Object.assign(error, { message: `${error.message}\n${error.stdout}` });
      });
    return { path: cwd, run, read: (file) => readFileSync(join(cwd, file), 'utf8') };
  }

  /** The working files, as the only commit of a new repository. */
  async function repository() {
    const copy = folder('repository');
    await copy.run('git init -q');
    // The new repository lists them, so that this one need not be a clone.
    const list = [`--git-dir=${copy.path}/.git`, '--work-tree=.', 'ls-files', '-z', '--others', '--exclude-standard'];
    const files = execFileSync('git', list, { encoding: 'utf8' }).split('\0');
    for (const file of files.filter(Boolean)) cpSync(file, join(copy.path, file));
    await copy.run('git add -A && git -c user.name=Test -c user.email=test@example.org commit -qm Copy');
    return copy;
  }

  return { folder, repository };
}

/** The fenced blocks of a page, each with its heading and the paragraph before it. */
export function blocksOf(page) {
  const tokens = new MarkdownIt().parse(readFileSync(page, 'utf8'), {});
  return tokens.flatMap(({ type, info, content }, i) => {
    if (type !== 'fence') return [];
    const heading = tokens[tokens.findLastIndex((token, k) => k < i && token.type === 'heading_open') + 1].content;
    return [{ language: info, content, heading, lead: tokens[i - 2].content }];
  });
}
