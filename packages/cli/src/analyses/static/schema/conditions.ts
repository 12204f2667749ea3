import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';

const groups = z
  .array(
    z.strictObject({
      group: groupName.optional().describe('Of nodes or cells; the whole mesh if omitted'),
      value: history,
    }),
  )
  .min(1)
  .describe('A history for each group; where groups share nodes, the later one holds');

const storedField = z.strictObject({
  field: z.string().min(1).describe('The name of a scalar nodal field'),
  file: z.string().min(1).optional().describe("A file with the same nodes as the mesh; the mesh's own if omitted"),
});

const instants = z
  .array(storedField.extend({ time: z.number() }))
  .min(1)
  .describe('Fields at increasing times; linear between them, held beyond');

/** An external variable: the same everywhere, by group, or read from files. */
export const condition = z.union([
  ...history.options,
  z.strictObject({ groups }),
  storedField,
  z.strictObject({ instants }),
]);

export type Condition = z.infer<typeof condition>;
export type GroupHistories = z.infer<typeof groups>;
export type StoredField = z.infer<typeof storedField>;
