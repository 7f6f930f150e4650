import { fireEvent, render, screen } from '@testing-library/react';
import { App } from '../src/components/App';

const eclipse = new Date('2024-04-08T18:00:00Z');

test('steps through the phases', () => {
  render(<App today={eclipse} />);
  expect(screen.getByRole('heading').textContent).toBe('New moon');

  for (let day = 0; day < 15; day += 1) fireEvent.click(screen.getByText('Day after'));
  expect(screen.getByRole('heading').textContent).toBe('Full moon');
});

test('loads the calendar on demand', async () => {
  render(<App today={eclipse} />);
  fireEvent.click(screen.getByText('Four weeks'));
  expect(await screen.findAllByRole('listitem', {}, { timeout: 4000 })).toHaveLength(28);
});
