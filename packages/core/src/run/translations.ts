import type Config from '@neutrino-kit/chain';
import type Neutrino from '../Neutrino';
import { byName } from './placement';
import type { Observer } from './runner';

/** Rewrites an adapter's own copy of the settled chain. */
export type Translation = (
  config: Config,
  context: { neutrino: Neutrino; bundler: string },
) => void;

/** `check` reads what the user wrote, `modernise` respells older tools' settings, `optimise` picks faster tools, `bundler` swaps in one bundler's twins, and `finish` sees the result. */
export type Stage = 'check' | 'modernise' | 'optimise' | 'bundler' | 'finish';

const STAGES: readonly Stage[] = ['check', 'modernise', 'optimise', 'bundler', 'finish'];

export type Translations = Map<string, { stage: Stage; translation: Translation }>;

/** A copy of the chain after every translation, run by stage and then by name. */
export function runTranslations(
  translations: Translations,
  neutrino: Neutrino,
  bundler: string,
  observer: Observer | undefined,
): Config {
  const config = neutrino.config.clone();
  const ordered = [...translations].sort(
    ([nameA, a], [nameB, b]) =>
      STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage) || byName(nameA, nameB),
  );
  for (const [name, { translation }] of ordered) {
    const ended = observer?.({ kind: 'translation', name, source: translation, config, neutrino });
    translation(config, { neutrino, bundler });
    ended?.();
  }
  return config;
}
