import { TURN } from '../sweep.ts';
import type { BearingForce, FilmGeometry } from './film.ts';

/**
 * Ocvirk's film: F = −(ηRL³/2) ∫ (g·n) n / h³ dθ over the half circle where g·n > 0, with g = (Ωy + 2x′, −Ωx + 2y′).
 * Sommerfeld's substitution, from the angle α off the line of centres to γ, gives the integrals in closed form.
 */
export function shortFilm({ diameter, length, clearance, viscosity }: FilmGeometry): BearingForce {
  const factor = (viscosity * diameter * length ** 3) / (4 * clearance ** 3);
  return ({ x, y, vx, vy, radiansPerSecond }, force) => {
    const e = Math.sqrt(x * x + y * y);
    const cos = e > 0 ? x / e : 1;
    const sin = e > 0 ? y / e : 0;
    const radial = 2 * (vx * cos + vy * sin);
    const tangential = 2 * (vy * cos - vx * sin) - radiansPerSecond * e;
    const eps = e / clearance;
    const root = Math.sqrt(1 - eps * eps);
    const g = Math.sqrt(radial * radial + tangential * tangential);
    const from = Math.atan2(-root * radial, tangential - eps * g);
    const to = Math.atan2(root * radial, -tangential - eps * g);
    const arc = (to - from + TURN) % TURN;
    const s1 = Math.sin(from);
    const c1 = Math.cos(from);
    const s2 = Math.sin(to);
    const c2 = Math.cos(to);
    const cosCos = (arc * (0.5 + eps * eps) + (s2 * c2 - s1 * c1) / 2 + 2 * eps * (s2 - s1)) / root ** 5;
    const sinCos = ((s2 * s2 - s1 * s1) / 2 - eps * (c2 - c1)) / root ** 4;
    const sinSin = (arc - s2 * c2 + s1 * c1) / (2 * root ** 3);
    const along = -factor * (radial * cosCos + tangential * sinCos);
    const across = -factor * (radial * sinCos + tangential * sinSin);
    force.fx = along * cos - across * sin;
    force.fy = along * sin + across * cos;
  };
}
