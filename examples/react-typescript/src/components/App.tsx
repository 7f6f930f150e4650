import { lazy, Suspense, useState } from 'react';
import { addDays, nameOf, percentLit, phaseOn } from '../phase';
import styles from './App.module.css';
import { Moon } from './Moon';
import { Page } from './Page';

const Calendar = lazy(() => import('./Calendar'));

export function App({ today }: { today: Date }) {
  const [date, setDate] = useState(today);
  const [showsCalendar, setShowsCalendar] = useState(false);
  const phase = phaseOn(date);

  return (
    <Page>
      <Moon phase={phase} size={200} />
      <h1>{nameOf(phase)}</h1>
      <p className={styles.detail}>
        <time>{date.toLocaleDateString('en', { dateStyle: 'full' })}</time> · {percentLit(phase)}%
        lit
      </p>
      <div className={styles.actions}>
        <button onClick={() => setDate(addDays(date, -1))}>Day before</button>
        <button onClick={() => setDate(addDays(date, 1))}>Day after</button>
        <button aria-expanded={showsCalendar} onClick={() => setShowsCalendar(!showsCalendar)}>
          Four weeks
        </button>
      </div>
      <Suspense>{showsCalendar && <Calendar from={date} />}</Suspense>
    </Page>
  );
}
