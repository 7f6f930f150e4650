import { fireEvent, screen } from '@testing-library/dom';
import { createApp, nextTick } from 'vue';
import App from '../src/App.vue';

test('counts what is added and what is packed', async () => {
  createApp(App).mount(document.body);
  fireEvent.input(screen.getByLabelText('New item'), { target: { value: 'Map' } });
  fireEvent.click(screen.getByText('Add'));
  fireEvent.click(screen.getByLabelText('Charger'));
  await nextTick();
  expect(screen.getByRole('status').textContent).toBe('2 of 4 packed');
});
