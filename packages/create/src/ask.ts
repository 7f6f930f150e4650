import { homedir } from 'node:os';
import { answersTo, KEYS, QUESTIONS, type Choices } from './choices';
import { obstacleAt } from './folder';

/** Everything that `create` needs to know. */
export interface Answers extends Choices {
  folder: string;
  install: boolean;
}

const SUGGESTED_FOLDER = 'my-app';

// No shell has seen what is typed at a prompt.
const typedFolder = (text = ''): string =>
  text.trim().replace(/^~(?=$|[\\/])/, () => homedir()) || SUGGESTED_FOLDER;

/** The given answers, and the suggestion for each other question. */
export function withSuggestions(given: Partial<Answers>): Answers {
  const answers = { folder: SUGGESTED_FOLDER, install: true, ...given };
  for (const key of KEYS.filter((name) => !given[name])) {
    Object.assign(answers, { [key]: answersTo(key, answers)[0][0] });
  }
  return answers as Answers;
}

/** Asks what the flags left open. `undefined` if the user cancels. */
export async function ask(given: Partial<Answers>, manager: string): Promise<Answers | undefined> {
  const { cancel, confirm, intro, isCancel, outro, select, text } = await import('@clack/prompts');
  const answers = { ...given };
  const prompts: [keyof Answers, () => Promise<unknown>][] = [
    [
      'folder',
      async () => {
        const typed = await text({
          message: 'Folder',
          placeholder: SUGGESTED_FOLDER,
          defaultValue: SUGGESTED_FOLDER,
          validate: (value) => obstacleAt(typedFolder(value)),
        });
        return typeof typed === 'string' ? typedFolder(typed) : typed;
      },
    ],
    ...KEYS.map((key): (typeof prompts)[number] => [
      key,
      () =>
        select({
          message: QUESTIONS[key].message,
          options: answersTo(key, answers).map(([value, label]) => ({ value, label })),
        }),
    ]),
    ['install', () => confirm({ message: `Install the dependencies with ${manager}?` })],
  ];

  intro('Neutrino Kit');
  for (const [key, prompt] of prompts.filter(([name]) => given[name] === undefined)) {
    const answer = await prompt();
    if (isCancel(answer)) return void cancel('Cancelled. Nothing was written.');
    Object.assign(answers, { [key]: answer });
  }
  outro('Creating the project');
  return answers as Answers;
}
