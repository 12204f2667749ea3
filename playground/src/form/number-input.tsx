import { useState } from 'preact/hooks';
import { typed } from '../numbers.ts';

interface Props {
  readonly value: number;
  readonly onChange: (value: number) => void;
  readonly label: string;
  readonly describedBy?: string;
  readonly isInvalid?: boolean;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function parse(text: string): number | undefined {
  const plain = text.trim().replaceAll('−', '-');
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** Passes on each number as it is typed, and keeps the user's own spelling until the value is changed elsewhere. */
export function NumberInput({ value, onChange, label, describedBy, isInvalid }: Props) {
  const [draft, setDraft] = useState<{ text: string; value: number }>();
  const text = draft?.value === value ? draft.text : typed(value);
  const isNumber = parse(text) !== undefined;
  return (
    <span class="number">
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        aria-describedby={describedBy}
        aria-invalid={isInvalid || !isNumber}
        value={text}
        onInput={({ currentTarget: { value: text } }) => {
          const number = parse(text);
          setDraft({ text, value: number ?? value });
          if (number !== undefined && number !== value) onChange(number);
        }}
      />
      {!isNumber && <small class="error">Type a number, such as 1.5 or 2e5. {typed(value)} is still used.</small>}
    </span>
  );
}
