/** Code_Aster's keyword for each quantity that has one. */
export const KEYWORDS = {
  youngModulus: 'E',
  poissonRatio: 'NU',
  density: 'RHO',
  thermalExpansion: 'ALPHA',
  referenceTemperature: 'VALE_REF',
  stiffnessDamping: 'AMOR_ALPHA',
  massDamping: 'AMOR_BETA',
  hystereticDamping: 'AMOR_HYST',
  stressLimit: 'SIGM_LIM',
  strainLimit: 'EPSI_LIM',

  compressiveStrength: 'FCJ',
  tensileStrength: 'FTJ',
  peakStrain: 'EPSI_C',
  thresholdStrain: 'EPSD0',
  tensionShape: 'AT',
  tensionDecay: 'BT',
  compressionShape: 'AC',
  compressionDecay: 'BC',
  shearFactor: 'K',

  yieldStress: 'SY',
  tangentModulus: 'D_SIGM_EPSI',
  yieldStrain: 'EPSI_ELAS',

  tensileThreshold: 'FT',
  compressiveThreshold: 'FC',
  confinedThreshold: undefined,
  fractureEnergy: 'GF',
  initialFractureEnergy: 'G_INIT',
  bandWidth: 'LARG_BANDE',
  primaryShape: 'P',
  secondaryShape: 'Q',
  relativeSecondaryShape: 'Q_REL',
  recoveredStiffness: 'REST_RIGI_FC',
  leastStiffness: 'COEF_RIGI_MINI',
  stressScale: 'SIG0',
  surfaceSize: 'TAU',
  pressureFactor: 'BETA',
  damageEnergy: 'K',
  energyRatio: 'M',
  gradientModulus: 'C_GRAD_VARI',
  penalty: 'PENA_LAGR',
  closureRate: 'REST_RIGIDITE',
} as const;

export type QuantityName = keyof typeof KEYWORDS;

/** Code_Aster's keyword for an entry of a parameter set. */
export const keywordOf = (name: string): string | undefined =>
  Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name as QuantityName] : undefined;
