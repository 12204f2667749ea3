import { useLayoutEffect, useState } from 'preact/hooks';

/** Where the reader is. It lives in the URL's hash, so that any view can be linked. */
export interface Place {
  readonly view?: string;
  readonly search?: string;
  readonly package?: string;
  readonly area?: string;
  readonly status?: string;
  readonly basis?: string;
  /** The cases that are unfolded, as AREA/NAME. */
  readonly open?: readonly string[];
}

export function hashOf({ open = [], ...fields }: Place): string {
  const pairs = [...Object.entries(fields).filter(([, value]) => value), ...open.map((key) => ['case', key])];
  return `#${new URLSearchParams(pairs).toString().replaceAll('%2F', '/')}`;
}

export const casesLink = (filter: Place): string => hashOf({ view: 'cases', ...filter });

function placeOf(hash: string): Place {
  const query = new URLSearchParams(hash.slice(1));
  const names = ['view', 'search', 'package', 'area', 'status', 'basis'].filter((name) => query.has(name));
  const fields = Object.fromEntries(names.map((name) => [name, query.get(name)]));
  return { view: hash.length > 1 ? 'cases' : '', ...fields, open: query.getAll('case') };
}

/** Following a link is a step for the Back button, and moves the reader; typing in a filter is neither. */
export function usePlace(): [Place, (changes: Place) => void] {
  const [place, setPlace] = useState(placeOf(location.hash));
  const [visits, setVisits] = useState(0);
  useLayoutEffect(() => {
    addEventListener('hashchange', () => {
      setPlace(placeOf(location.hash));
      setVisits((count) => count + 1);
    });
  }, []);
  useLayoutEffect(() => {
    const opened = document.querySelector<HTMLElement>('.case[open] > summary');
    if (opened) opened.scrollIntoView();
    else if (visits > 0) scrollTo(0, 0);
    // The link that was followed may be gone, and the keyboard's focus with it.
    if (visits > 0) (opened ?? document.querySelector('main'))?.focus({ preventScroll: true });
  }, [visits]);
  const change = (changes: Place) => {
    const next = { ...placeOf(location.hash), ...changes };
    history.replaceState(null, '', hashOf(next));
    setPlace(next);
  };
  return [place, change];
}
