import { useMemo, useRef, useState } from 'preact/hooks';
import { Document, isScalar, visit } from 'yaml';

/** Lists of numbers and small mappings stand on one line, as in the manual. */
function yamlOf(study: object): string {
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

export function StudyFile({ study }: { readonly study: object }) {
  const [isOpen, setOpen] = useState(false);
  const [copied, setCopied] = useState<{ text: string; outcome: string }>();
  const area = useRef<HTMLTextAreaElement>(null);
  const text = useMemo(() => (isOpen ? yamlOf(study) : ''), [isOpen, study]);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ text, outcome: 'Copied.' });
    } catch {
      area.current?.select();
      setCopied({ text, outcome: 'The browser keeps its clipboard closed: the text is selected for you to copy.' });
    }
  };
  return (
    <details class="card study" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Study file</summary>
      <p class="help">
        Save it as study.yaml; <code>asterion run study.yaml</code> gives the same numbers, with a report.
      </p>
      <textarea ref={area} aria-label="Study file" readOnly wrap="off" rows={14} value={text} />
      <button type="button" onClick={copy}>
        Copy
      </button>{' '}
      <span role="status">{copied?.text === text && copied.outcome}</span>
    </details>
  );
}
