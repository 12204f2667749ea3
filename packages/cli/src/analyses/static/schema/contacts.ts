import { z } from 'zod';
import { history } from '../../../schemas/history.ts';
import { groupName } from '../../../schemas/mesh.ts';
import { coordinates, vectorOf } from '../../../schemas/tensor.ts';

export const contact = z.strictObject({
  group: groupName,
  stop: z
    .strictObject({ direction: coordinates, gap: history })
    .optional()
    .describe('Each node may move by the gap along the direction'),
  plane: z
    .strictObject({ point: coordinates, normal: coordinates })
    .optional()
    .describe('A rigid plane; its normal points to the body'),
  round: z
    .strictObject({ centre: coordinates, radius: z.number(), axis: coordinates.optional() })
    .optional()
    .describe('A rigid ball or cylinder'),
  displacement: vectorOf(history).optional().describe('The motion of the plane or the round'),
  opposite: groupName.optional().describe('The other lip of a crack, meshed alike'),
  except: groupName.optional().describe('Nodes to leave out'),
});
