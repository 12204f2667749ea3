import { type InputPath, type Law, within } from '@asterion/kernel';
import { z } from 'zod';

/** Code_Aster's names follow ours. */
export const kinematics = z
  .enum(['small', 'logarithmic', 'simo-miehe', 'PETIT', 'GDEF_LOG', 'SIMO_MIEHE'])
  .optional()
  .describe('small if omitted; logarithmic takes any law to large strain, simo-miehe takes von Mises');

export async function withKinematics(law: Law, name: z.infer<typeof kinematics>, key: InputPath): Promise<Law> {
  if (name === undefined || name === 'small' || name === 'PETIT') return law;
  const { logarithmicStrain, simoMiehe } = await import('@asterion/finite-strain');
  return within(key, () => (name === 'logarithmic' || name === 'GDEF_LOG' ? logarithmicStrain(law) : simoMiehe(law)));
}
