import { allRules, loaderOf, matchesCondition } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Rule } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { installCommand, packageDir, resolveFrom } from '@neutrino-kit/core/packages';
import { join } from 'node:path';
import { types } from 'node:util';
import type { RuleSetCondition } from 'webpack';
import { addBeforeCss, useOf } from './loaders';
import type { StyleOptions } from './options';

interface Preprocessor {
  id: 'sass' | 'less';
  name: string;
  loader: string;
  test: RegExp;
  sample: string;
  /** What to install. */
  packages: string[];
  /** The loader and its options, if all that it needs is installed. */
  find(root: string): { loader: string; options: object } | undefined;
}

const PREPROCESSORS: readonly Preprocessor[] = [
  {
    id: 'sass',
    name: 'Sass',
    loader: 'sass-loader',
    test: /\.s[ac]ss$/,
    sample: 'a.scss',
    packages: ['sass'],
    find(root) {
      const implementation = resolveFrom(root, 'sass-embedded') ?? resolveFrom(root, 'sass');
      if (!implementation) return undefined;
      return { loader: require.resolve('sass-loader'), options: { implementation } };
    },
  },
  {
    id: 'less',
    name: 'Less',
    loader: 'less-loader',
    test: /\.less$/,
    sample: 'a.less',
    // Its loader would install Less for everyone if we depended on it.
    packages: ['less', 'less-loader@12'],
    find(root) {
      const loader = packageDir(root, 'less') && resolveFrom(root, 'less-loader');
      return loader ? { loader, options: {} } : undefined;
    },
  },
];

const takes = (rule: Rule, file: string): boolean =>
  rule.has('test') && matchesCondition(rule.get('test'), file);

/** A copy of a branch for other files, without the loaders of other preprocessors. */
function derive(branch: Rule, { id, loader }: Preprocessor, test: RuleSetCondition): Rule {
  const copy = (branch.end() as Rule).oneOf(`${branch.name}-${id}`).before(branch.name);
  for (const [key, value] of Object.entries(branch.entries() ?? {})) copy.set(key, value);
  copy.test(test).include.merge(branch.include.values());
  copy.exclude.merge(branch.exclude.values());
  for (const use of branch.uses.values()) {
    const foreign = PREPROCESSORS.some(
      (other) => other.loader !== loader && other.loader === loaderOf(use),
    );
    if (!foreign) copy.use(use.name).merge(use.entries() ?? {});
  }
  return copy;
}

// Listed in `loaders`, each of two preprocessors would run on the other's files.
function separate(branch: Rule): void {
  const listed = PREPROCESSORS.filter(({ loader }) => useOf(branch, loader));
  if (listed.length < 2) return;
  const test = branch.get('test');
  for (const own of listed) derive(branch, own, test ? { and: [test, own.test] } : own.test);
  for (const { loader } of listed) branch.uses.delete(useOf(branch, loader)?.name as string);
}

/** Gives Sass and Less files their loaders, unless some rule takes them already. */
export function addPreprocessors(
  config: Config,
  rule: Rule,
  { options: { root, source } }: Neutrino,
  options: StyleOptions,
): void {
  const branches: Rule[] = rule.oneOfs.values();
  branches.forEach(separate);

  for (const preprocessor of PREPROCESSORS) {
    const { id, name, test, sample, packages } = preprocessor;
    const taken = allRules(config).filter((other) => takes(other, join(source, sample)));
    const listed = taken.some(
      (other) => !branches.includes(other) || useOf(other, preprocessor.loader),
    );
    if (options[id] === false || listed) continue;

    const found = preprocessor.find(root);
    if (!found) {
      const message = `${name} needs ${packages.map((p) => p.split('@')[0]).join(' and ')}. Run: ${installCommand(root, packages)}`;
      if (taken.length === 0)
        rule
          .oneOf(id)
          .test(test)
          .use('missing')
          .loader(require.resolve('../runtime/missing-loader'))
          .options({ message });
      continue;
    }
    for (const branch of branches) {
      const own = branch.get('test');
      const files =
        types.isRegExp(own) && /css\$$/.test(own.source)
          ? new RegExp(
              own.source.replace(/css\$$/, () => test.source.slice('\\.'.length)),
              own.flags,
            )
          : own && { and: [own, test] };
      if (files)
        addBeforeCss(derive(branch, preprocessor, files), id, found.loader, {
          ...found.options,
          ...options[id],
        });
    }
  }
}
