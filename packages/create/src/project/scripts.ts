import { isPublished, type Choices } from '../choices';
import type { Manager } from '../manager';

const TEST = { jest: 'jest', mocha: 'mocha', karma: 'karma start --single-run' };

/** The `scripts` of package.json. */
export function scriptsOf(choices: Choices): Record<string, string> {
  const { kind, language, test, lint } = choices;
  return {
    start: 'neutrino dev',
    build: 'neutrino build',
    ...(test !== 'none' && { test: TEST[test] }),
    ...(lint !== 'none' && { lint: 'eslint .' }),
    ...(language === 'typescript' && {
      typecheck: `neutrino tsconfig && ${kind === 'vue' ? 'vue-tsc' : 'tsc'}`,
      tsconfig: 'neutrino tsconfig',
    }),
    ...(isPublished(choices) && { prepack: 'neutrino build' }),
  };
}

/** The commands to show a newcomer. */
export function commandsOf(choices: Choices, { name }: Manager, installed: boolean): string[] {
  const scripts = scriptsOf(choices);
  const setUp = [`${name} install`, ...(scripts.tsconfig ? [`${name} run tsconfig`] : [])];
  return [
    ...(installed ? [] : setUp),
    ...['start', 'test', 'lint', 'typecheck', 'build']
      .filter((script) => script in scripts)
      .map((script) => `${name} run ${script}`),
  ];
}
