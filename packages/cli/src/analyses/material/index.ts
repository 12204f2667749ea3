import { type CivilMaterial, keywordOf, materials, type ParameterSet } from '@asterion/civil-materials';
import { InputError, type Law, unknownName, within } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { z } from 'zod';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { type Curve, curvesOf } from './curves.ts';
import { template } from './template.ts';

const KEY = ['material'];

const schema = z.strictObject({
  material: z
    .object({ law: z.string().describe(materials.map(({ name }) => name).join(', ')) })
    .catchall(z.union([z.number(), z.string()]))
    .describe('A kind of material and its engineering data'),
});

function findMaterial(given: string): CivilMaterial {
  const namesOf = ({ name, keyword }: CivilMaterial) => [name, keyword];
  const found = materials.find((material) =>
    namesOf(material).some((name) => name.toLowerCase() === given.toLowerCase()),
  );
  if (found) return found;
  throw new InputError(unknownName('kind of material', given, materials.flatMap(namesOf)), { path: [...KEY, 'law'] });
}

/** Parameters that the law refuses are still shown, if a warning already doubts the data. */
async function lawOf({ law }: CivilMaterial, set: ParameterSet, context: Context): Promise<Law | undefined> {
  if (!law) return undefined;
  const definition = await context.findLaw(law, [...KEY, 'law']);
  try {
    return within(KEY, () => definition.create(set.parameters));
  } catch (error) {
    if (!(error instanceof InputError) || set.warnings.length === 0) throw error;
    context.warn(`The law refuses these parameters. ${error.message}`, KEY);
    return undefined;
  }
}

const chartOf = ({ name, caption, strain, stress }: Curve): Chart => ({
  kind: 'chart',
  title: name,
  caption,
  x: { label: 'strain' },
  y: { label: 'stress' },
  series: [{ x: strain, y: stress, style: strain.length > 3 ? 'line' : 'line-points' }],
});

async function run(study: z.infer<typeof schema>, context: Context): Promise<void> {
  const { law: name, ...data } = study.material;
  const material = findMaterial(name);
  const set = within(KEY, () => material.derive(data));
  for (const warning of set.warnings) context.warn(warning, KEY);
  const curves = curvesOf(material, set, await lawOf(material, set, context));

  context.summarise({ law: material.law ?? `${material.keyword} (parameters only)`, ...set.parameters });
  const parameters = context.table('parameters', ['name', 'keyword', 'value', 'role']);
  for (const [role, values] of Object.entries({ parameter: set.parameters, property: set.properties })) {
    for (const [name, value] of Object.entries(values)) parameters.add([name, keywordOf(name) ?? null, value, role]);
  }
  const points = context.table('curves', ['curve', 'strain', 'stress']);
  for (const { name, strain, stress } of curves)
    for (const [i, value] of strain.entries()) points.add([name, value, stress[i]]);
  context.figures(() => curves.map(chartOf));
}

export const analysis = defineAnalysis({ title: 'Material', schema, template, run });
