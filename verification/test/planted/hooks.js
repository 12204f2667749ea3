// Alters the Chaboche law as Node loads it, so that no file changes: its back stress is off by a factor.
const FILE = '/laws-chaboche/dist/';
const SOUND = 'const c = (2 / 3) * Mi;';

export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  if (!url.includes(FILE)) return loaded;
  const factor = Number(process.env.PLANTED_FACTOR);
  return { ...loaded, source: String(loaded.source).replace(SOUND, `const c = ${factor} * (2 / 3) * Mi;`) };
}
