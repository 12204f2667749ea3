import { Document, isScalar, visit } from 'yaml';

/** Lists of numbers and small mappings stand on one line, as in the manual. */
export function studyText(study: object): string {
  const document = new Document(study, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, node, ancestors) {
      node.flow = node.items.every(isScalar) || ancestors.length > 3 || undefined;
    },
    Map(key, node) {
      node.flow = typeof key === 'number' || undefined;
    },
  });
  return document.toString({ lineWidth: 100 });
}
