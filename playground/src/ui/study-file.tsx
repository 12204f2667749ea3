import { useMemo, useRef, useState } from 'preact/hooks';
import { studyText } from '../study-text.ts';

export function StudyFile({ study }: { readonly study: object }) {
  const [isOpen, setOpen] = useState(false);
  const [copied, setCopied] = useState<{ text: string; outcome: string }>();
  const area = useRef<HTMLTextAreaElement>(null);
  const text = useMemo(() => (isOpen ? studyText(study) : ''), [isOpen, study]);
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
