import { Moon } from './Moon';
import { Page } from './Page';

export function About() {
  return (
    <Page>
      <Moon phase={0.15} size={120} />
      <h1>How it is reckoned</h1>
      <p>
        The moon takes 29.53 days, on average, from one new moon to the next. Moon Watch counts such
        months since January 2000, so it can be off by half a day. The moon is drawn as it looks
        from the northern hemisphere.
      </p>
    </Page>
  );
}
