import { Plus, X } from 'lucide-react';
import { use, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '@/components/ui/button';
import { FieldErrorsContext, type RuleField } from './use-rule-field';

export interface RowProps<Row> {
  row: Row;
  change: (parts: Partial<Row>) => void;
  errorAt: (part: keyof Row & string) => ReactNode;
}

interface RowEditorProps<Row> {
  name: 'requirements' | 'conditions';
  field: RuleField<Row[]>;
  /** What one row is called, in lower case. */
  noun: string;
  explanation: string;
  newRow: Row;
  cannotAddReason?: string | false;
  renderRow: (props: RowProps<Row>) => ReactNode;
}

export function RowEditor<Row>(props: RowEditorProps<Row>): ReactNode {
  const { name, noun, explanation, newRow, cannotAddReason, renderRow } = props;
  const { value: rows, set, error, lock } = props.field;
  const errors = use(FieldErrorsContext);
  const list = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  function add(): void {
    flushSync(() => set([...rows, newRow]));
    list.current?.querySelector<HTMLElement>('fieldset:last-of-type select')?.focus();
  }

  function remove(index: number): void {
    set(rows.toSpliced(index, 1));
    addButton.current?.focus();
  }

  return (
    <div ref={list} className="space-y-2">
      <p className="text-xs text-muted">{lock ?? explanation}</p>
      {rows.map((row, index) => (
        <fieldset
          key={index}
          aria-label={`${noun} ${index + 1}`}
          disabled={lock !== undefined}
          className="flex min-w-0 items-start gap-1 rounded-lg border py-3 pr-1.5 pl-3"
        >
          <div className="min-w-0 flex-1">
            {renderRow({
              row,
              change: (parts) => set(rows.with(index, { ...row, ...parts })),
              errorAt: (part) => errors[`${name}.${index}.${part}`],
            })}
          </div>
          {lock === undefined && (
            <IconButton
              size="sm"
              label={`Remove ${noun} ${index + 1}`}
              className="-mt-1"
              onClick={() => remove(index)}
            >
              <X />
            </IconButton>
          )}
        </fieldset>
      ))}
      {error && (
        <p role="alert" className="text-xs text-danger">
          {error}
        </p>
      )}
      <Button
        ref={addButton}
        size="sm"
        icon={<Plus />}
        disabledReason={lock ?? cannotAddReason}
        onClick={add}
      >
        Add a {noun}
      </Button>
    </div>
  );
}
