import { render } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LawBench } from './laws/bench.tsx';
import { PlaneBench } from './plane/bench.tsx';
import { RotorBench } from './rotor/bench.tsx';

const BENCHES = [
  { hash: '#laws', title: 'Laws', Bench: LawBench },
  { hash: '#rotor', title: 'Rotor', Bench: RotorBench },
  { hash: '#plane', title: 'Plane study', Bench: PlaneBench },
];

const addressed = () => BENCHES.find(({ hash }) => hash === location.hash) ?? BENCHES[0];

function Playground() {
  const [current, setCurrent] = useState(addressed);
  useEffect(() => addEventListener('hashchange', () => setCurrent(addressed)), []);
  // A bench starts when it is first shown, and keeps its work while another is.
  const visited = useRef(new Set<unknown>()).current.add(current);
  return (
    <>
      <header>
        <h1>
          Asterion <span>playground</span>
        </h1>
        <nav aria-label="Benches">
          {BENCHES.map((bench) => (
            <a key={bench.hash} href={bench.hash} aria-current={bench === current ? 'page' : undefined}>
              {bench.title}
            </a>
          ))}
        </nav>
        <p>Everything is computed in this page.</p>
      </header>
      <main>
        {BENCHES.filter((bench) => visited.has(bench)).map((bench) => (
          <section key={bench.hash} class="bench" aria-label={bench.title} hidden={bench !== current}>
            <bench.Bench />
          </section>
        ))}
      </main>
    </>
  );
}

render(<Playground />, document.getElementById('playground') as HTMLElement);
