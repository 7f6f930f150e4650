import { fireEvent, render, screen } from '@testing-library/preact';
import { App } from '../src/App';

test('shares the bill and the tip', () => {
  render(<App />);
  fireEvent.input(screen.getByLabelText('Bill'), { target: { value: '100' } });
  fireEvent.click(screen.getByText('20%'));
  expect(screen.getByRole('status').textContent).toBe('€40.00');
});
