import { myLaw } from '@asterion/laws-my-law';
import { driven, type VerificationCase } from '@asterion/verification';

export const cases: VerificationCase[] = [
  {
    name: 'creep',
    package: 'laws-my-law',
    problem: 'A bar holds a tension of 100 MPa for 3 s. E = 200 GPa, ν = 0.3, η = 100 GPa·s.',
    source: 'p = σ t / 3η, εxx = σ/E + p and εyy = −ν σ/E − p/2.',
    expected: [
      // check, reference, tolerance, mode, basis
      ['p', 1e-3, 1e-6, 'rel', 'analytic'],
      ['eps_xx', 1.5e-3, 1e-6, 'rel', 'analytic'],
      ['eps_yy', -6.5e-4, 1e-6, 'rel', 'analytic'],
    ],
    compute({ plot }) {
      const law = myLaw.create({ youngModulus: 200_000, poissonRatio: 0.3, viscosity: 100_000 });
      const { column } = driven({ law, times: [{ to: 3, steps: 10 }], stress: { xx: 100 } });
      const series = [{ name: 'computed', x: column('time'), y: column('eps_xx') }];
      plot({ title: 'Creep', xLabel: 'time', yLabel: 'eps_xx', series });
      return { p: column('p')[10], eps_xx: column('eps_xx')[10], eps_yy: column('eps_yy')[10] };
    },
  },
];
