import type { Choices } from '../choices';
import type { Manager } from '../manager';
import { configFiles } from './config';
import { manifestOf, packageNameOf } from './manifest';
import { commandsOf } from './scripts';
import { sourceFiles } from './sources';
import { toStandard } from './standard';
import { testFiles } from './tests';

const IGNORED = [
  'node_modules/',
  'build/',
  'coverage/',
  '.coverage/',
  '.env.local',
  '.env.*.local',
];
const IGNORED_BY_YARN = ['.pnp.*', '.yarn/*', '!.yarn/patches', '!.yarn/releases'];

// These are ES modules that Yarn cannot `require` before Node 24, or use packages they don't declare.
const needsNodeModules = ({ bundler, test, lint }: Choices): boolean =>
  bundler === 'rspack' ||
  ['mocha', 'karma'].includes(test) ||
  ['airbnb', 'standard'].includes(lint);
const YARNRC = `# Some of this project's tools do not run under Plug'n'Play.\nnodeLinker: node-modules\n`;

const readme = (name: string, choices: Choices, manager: Manager): string => `# ${name}

\`\`\`sh
${commandsOf(choices, manager, false).join('\n')}
\`\`\`

\`.neutrinorc.js\` configures every tool. \`neutrino explain <setting>\` tells where a setting comes from.
`;

/** The text of each file of a project, by its relative path. `title` may be any text. */
export function projectFiles(
  title: string,
  choices: Choices,
  manager: Manager = { name: 'npm' },
  kit?: string,
): Record<string, string> {
  const name = packageNameOf(title, choices);
  const code = {
    ...configFiles(title, name, choices),
    ...sourceFiles(choices),
    ...testFiles(choices),
  };
  if (choices.lint === 'standard') {
    for (const file of Object.keys(code).filter((path) => !path.endsWith('.css'))) {
      code[file] = toStandard(code[file], file);
    }
  }
  return {
    ...code,
    '.gitignore': `${[...IGNORED, ...(manager.name === 'yarn' ? IGNORED_BY_YARN : [])].join('\n')}\n`,
    ...(manager.name === 'yarn' && needsNodeModules(choices) && { '.yarnrc.yml': YARNRC }),
    'README.md': readme(name, choices, manager),
    // Last, so that a folder that has it has everything.
    'package.json': `${JSON.stringify(manifestOf(name, choices, manager, kit), null, 2)}\n`,
  };
}
