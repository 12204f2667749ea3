export interface Picture {
  /** A file under `docs/examples/`, or an analysis for the study that `asterion init` writes. */
  readonly study: string;
  /** How the titles of the report's figures begin. */
  readonly figures: readonly string[];
  /** Two to a row. */
  readonly abreast?: boolean;
}

const stacked = (study: string, ...figures: string[]): Picture => ({ study, figures });
const abreast = (study: string, ...figures: string[]): Picture => ({ study, figures, abreast: true });

/** Each is drawn to `docs/images/NAME.png`. */
export const PICTURES: Readonly<Record<string, Picture>> = {
  balcony: stacked('floor-slab/balcony.yaml', 'Moment of the x stresses'),
  bauschinger: stacked('von-mises/bauschinger.yaml', 'Stress and strain'),
  bracket: stacked('bracket/bracket.yaml', 'Von Mises stress'),
  calibration: abreast('calibration/cycles.yaml', 'Fit of', 'Residuals'),
  campbell: stacked('rotor/compressor.yaml', 'Campbell diagram'),
  compressor: stacked('rotor/compressor.yaml', 'Rotor'),
  concrete: abreast('concrete/c35.yaml', 'Compression', 'Tension'),
  'crack-closure': abreast('damage/crack-closure.yaml', 'Stress and strain', 'damage against'),
  'crack-path': stacked('crack-path', 'Cracks over'),
  'deep-beam': stacked('strut-and-tie/deep-beam.yaml', 'The truss'),
  flashing: abreast('leakage/flashing.yaml', 'Pressure along', 'Liquid along'),
  'floor-slab': stacked('floor-slab/floor-slab.yaml', 'Bottom y bars'),
  'hot-air': abreast('leakage/hot-air.yaml', 'Opening along', 'Pressure along'),
  indentation: stacked('indentation/indentation.yaml', 'Von Mises stress at time 1'),
  'limit-load': stacked('limit-load/limit-load.yaml', 'Limit load'),
  mazars: abreast('damage/mazars.yaml', 'Stress and strain', 'damage against'),
  'necking-bar': stacked('necking-bar/necking-bar.yaml', 'Cumulated plastic strain'),
  'notched-beam': stacked('notched-beam/notched-beam.yaml', 'load_factor against', 'Cracks over'),
  'notched-specimen': abreast('notched-specimen/notched-specimen.yaml', 'Load and', 'sig_yy along'),
  pier: stacked('thermal/pier.yaml', 'Temperature at'),
  plate: stacked('chaboche/plate.yaml', 'Cumulated plastic strain'),
  'rotating-blade': stacked('solid-rotor/blade.yaml', 'Frequencies'),
  sensitivities: abreast('strip-footing/strip-footing.yaml', 'force against', 'd_force_d_frictionAngle'),
  'strain-cycles': abreast('chaboche/strain-cycles.yaml', 'Stress and strain', 'r against'),
  sweep: abreast('sweep/hardening.yaml', 'peak_stress against yield_stress', 'peak_stress against recall'),
  'swelling-dam': stacked('swelling-dam/swelling-dam.yaml', 'Largest tensile damage'),
  'tension-torsion': abreast('von-mises/tension-torsion.yaml', 'Stress and strain, xy', 'eps_xy against'),
  triaxial: abreast('triaxial/drained.yaml', 'Stress and strain, zz', 'Stress path'),
};
