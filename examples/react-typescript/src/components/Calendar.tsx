import { addDays, phaseOn } from '../phase';
import styles from './Calendar.module.css';
import { Moon } from './Moon';

export default function Calendar({ from }: { from: Date }) {
  const days = Array.from({ length: 28 }, (_, index) => addDays(from, index));
  return (
    <ol className={styles.days}>
      {days.map((day) => (
        <li key={day.getTime()} className={styles.day}>
          <Moon phase={phaseOn(day)} size={32} />
          {day.toLocaleDateString('en', { month: 'short', day: 'numeric' })}
        </li>
      ))}
    </ol>
  );
}
