/** The stylesheet of a starter page. */
export const pageStyles = (accent: string): string => `:root {
  --accent: ${accent};
  --page: #f2f4f8;
  --card: #fff;
  --text: #1c2330;
  --muted: #5a6577;
  color-scheme: light dark;
}

@media (prefers-color-scheme: dark) {
  :root {
    --page: #11151c;
    --card: #1c2330;
    --text: #eef1f6;
    --muted: #a3adbd;
  }
}

body {
  display: grid;
  min-height: 100vh;
  margin: 0;
  place-items: center;
  color: var(--text);
  background: var(--page);
  font: 1rem/1.5 system-ui, sans-serif;
}

main {
  margin: 1rem;
  padding: 3rem;
  border-top: 0.375rem solid var(--accent);
  border-radius: 0.75rem;
  background: var(--card);
  box-shadow: 0 1rem 3rem rgb(0 0 0 / 10%);
  text-align: center;
}

h1 {
  margin: 0;
  font-size: 2.25rem;
  letter-spacing: -0.02em;
}

p {
  margin: 0.5rem 0 2rem;
  color: var(--muted);
}
`;

/** The styles of the counter, in a stylesheet of their own for a published component. */
export const counterStyles = (background: string): string => `.counter {
  padding: 0.75rem 1.75rem;
  border: 0;
  border-radius: 2rem;
  color: #fff;
  background: ${background};
  font: inherit;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  cursor: pointer;
}

.counter:hover {
  filter: brightness(1.15);
}
`;
