/** What a project is made of. */
export interface Choices {
  /** What the project builds. @default 'react' */
  kind: 'react' | 'preact' | 'vue' | 'web' | 'node' | 'library' | 'components';
  /** The language of its sources. @default 'typescript' */
  language: 'typescript' | 'javascript';
  /** Its test runner. @default 'jest' */
  test: 'jest' | 'mocha' | 'karma' | 'none';
  /** Its lint style. @default 'recommended' */
  lint: 'recommended' | 'airbnb' | 'standard' | 'none';
  /** Its bundler. @default 'rspack' */
  bundler: 'rspack' | 'webpack';
}

interface Question<Value extends string> {
  message: string;
  /** The label of each answer. The first is the suggestion. */
  answers: Record<Value, string>;
}

/** The prompts, in order. Each is also a flag of its name. */
export const QUESTIONS: { [Key in keyof Choices]: Question<Choices[Key]> } = {
  kind: {
    message: 'Kind of project',
    answers: {
      react: 'React app',
      preact: 'Preact app',
      vue: 'Vue app',
      web: 'Web app without a framework',
      node: 'Node.js app',
      library: 'Library',
      components: 'React components',
    },
  },
  language: {
    message: 'Language',
    answers: { typescript: 'TypeScript', javascript: 'JavaScript' },
  },
  test: {
    message: 'Test runner',
    answers: { jest: 'Jest', mocha: 'Mocha', karma: 'Karma, in Chrome', none: 'None' },
  },
  lint: {
    message: 'Lint style',
    answers: {
      recommended: "ESLint's recommended rules",
      airbnb: 'Airbnb',
      standard: 'Standard',
      none: 'None',
    },
  },
  bundler: { message: 'Bundler', answers: { rspack: 'Rspack', webpack: 'webpack' } },
};

export const KEYS = Object.keys(QUESTIONS) as (keyof Choices)[];

/** Why these choices cannot stand together, if they cannot. */
export const conflictOf = ({ kind, test }: Partial<Choices>): string | undefined =>
  kind === 'node' && test === 'karma'
    ? 'Karma runs tests in a browser, so it cannot test a Node.js app. Use --test jest or --test mocha.'
    : undefined;

/** The answers to one question that fit the choices so far, the suggestion first. */
export const answersTo = (key: keyof Choices, chosen: Partial<Choices>): [string, string][] =>
  Object.entries(QUESTIONS[key].answers).filter(
    ([value]) => !conflictOf({ ...chosen, [key]: value }),
  );

export const hasPage = ({ kind }: Choices): boolean => kind !== 'node' && kind !== 'library';

export const usesReact = ({ kind }: Choices): boolean => kind === 'react' || kind === 'components';

export const isPublished = ({ kind }: Choices): boolean =>
  kind === 'library' || kind === 'components';
