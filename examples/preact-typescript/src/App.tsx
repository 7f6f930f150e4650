import { useState } from 'preact/hooks';
import styles from './App.module.css';
import { Field } from './Field';
import { share } from './share';

const TIPS = [0, 10, 15, 20];

export function App() {
  const [bill, setBill] = useState('84');
  const [people, setPeople] = useState('3');
  const [tip, setTip] = useState(10);
  const each = share(Number(bill) || 0, tip, Number(people) || 1);

  return (
    <main class={styles.card}>
      <h1>Split the bill</h1>
      <Field label="Bill" value={bill} onChange={setBill} />
      <Field label="People" value={people} onChange={setPeople} />
      <div class={styles.tips} role="group" aria-label="Tip">
        {TIPS.map((percent) => (
          <button
            key={percent}
            type="button"
            aria-pressed={percent === tip}
            onClick={() => setTip(percent)}
          >
            {percent ? `${percent}%` : 'No tip'}
          </button>
        ))}
      </div>
      <p class={styles.total}>
        Each pays <output>€{each.toFixed(2)}</output>
      </p>
    </main>
  );
}
