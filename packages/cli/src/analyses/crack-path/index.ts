import { InputError } from '@asterion/kernel';
import type { Field } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import { z } from 'zod';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { knownName } from '../../study/spelling.ts';
import { emitCracks } from './outputs.ts';
import { searches } from './searches.ts';
import { template, templateFiles } from './template.ts';

const schema = z.strictObject({
  mesh: z.string().min(1).describe('A MED, VTU or Gmsh file with nodal fields'),
  field: z.string().min(1).describe('The nodal field whose ridge is the crack'),
  component: z.string().optional().describe('Of that field, if it has several'),
  displacement: z.string().optional().describe('The nodal field of displacements, for the opening'),
  cornersOnly: z.boolean().optional().describe('For a field that mid-side nodes do not carry'),
  searches,
});

function nodalField(fields: readonly Field[], given: string, key: string): Field {
  const nodal = fields.filter(({ location }) => location === 'node');
  const names = nodal.map(({ name }) => name);
  return nodal[names.indexOf(knownName('nodal field', given, names, [key]))];
}

function scalarOf({ name, components, values }: Field, component: string | undefined): Float64Array {
  if (component === undefined && components.length > 1) {
    throw new InputError(`The field ${name} has the components ${components.join(', ')}: add "component".`, {
      path: ['field'],
    });
  }
  const k =
    component === undefined ? 0 : components.indexOf(knownName('component', component, components, ['component']));
  return values.filter((_, i) => i % components.length === k);
}

/** Code_Aster's fields may hold other unknowns after DX and DY; any other vector is taken in order. */
function vectorOf({ name, components, values }: Field): Float64Array {
  const width = components.length;
  const named = ['DX', 'DY', 'DZ'].map((axis) => components.indexOf(axis));
  if (named[0] < 0 && (width < 2 || width > 3)) {
    throw new InputError(`The field ${name} is no displacement: it has ${width} component(s).`, {
      path: ['displacement'],
    });
  }
  const places = named[0] < 0 ? [0, 1, width === 3 ? 2 : -1] : named;
  return new Float64Array((3 * values.length) / width).map((_, i) =>
    places[i % 3] < 0 ? 0 : values[width * Math.floor(i / 3) + places[i % 3]],
  );
}

async function run(study: z.infer<typeof schema>, context: Context): Promise<void> {
  const { mesh, fields, warnings } = await context.read(study.mesh, ['mesh'], readMesh);
  for (const warning of warnings) context.warn(`${study.mesh}: ${warning}`);
  const field = scalarOf(nodalField(fields, study.field, 'field'), study.component);
  const displacement =
    study.displacement === undefined ? undefined : vectorOf(nodalField(fields, study.displacement, 'displacement'));
  emitCracks(
    { ...study, mesh, field, displacement },
    { label: study.component ?? study.field, values: field },
    context,
  );
}

export const analysis = defineAnalysis({ title: 'Crack path', schema, template, templateFiles, run });
