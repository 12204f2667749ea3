import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';
import { vectorOf } from '../../../schemas/tensor.ts';
import { controlled } from './control.ts';

const vector = vectorOf(history).optional();

export const load = z.strictObject({
  name: z.string().min(1).optional().describe('For a sensitivity to refer to'),
  group: groupName.optional(),
  controlled,
  pressure: history.optional().describe('Positive towards the body'),
  followerPressure: history.optional().describe('A pressure on the deformed surface, along its current normal'),
  hydrostatic: z
    .strictObject({ level: history, unitWeight: z.number() })
    .optional()
    .describe('The pressure of a liquid below its level; the last axis of the model points up'),
  traction: vector.describe('Force per area'),
  totalForce: vector.describe('A resultant, spread as a uniform traction'),
  nodalForce: vector.describe('Force on each node of the group'),
  nodalMoment: vector.describe('Moment on each node of a shell, about the global axes'),
  lineForce: vector.describe('Force per length of an edge'),
  lineMoment: vector.describe('Moment per length of the edge of a shell'),
  bodyForce: vector.describe('Force per volume'),
  gravity: vector.describe('An acceleration; each material needs its density'),
});
