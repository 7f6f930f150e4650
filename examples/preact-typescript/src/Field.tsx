import styles from './App.module.css';

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function Field({ label, value, onChange }: Props) {
  return (
    <label class={styles.field}>
      {label}
      <input
        inputMode="decimal"
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
