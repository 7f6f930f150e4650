import { ConfigurationError, type Neutrino, type Translation } from '@neutrino-kit/core';
import { installedVersion, requirePackages } from '@neutrino-kit/core/packages';

const isOld = (version: string | undefined): boolean => parseInt(version ?? '', 10) < 3;

/** Throws if the project declares Vue 2 or has it installed. */
export function refuseVue2(neutrino: Neutrino): void {
  const declared = (neutrino.getDependencyVersion('vue') || undefined)?.version;
  const installed = installedVersion(neutrino.options.root, 'vue');
  if (!isOld(declared) && !isOld(installed)) return;
  const found = isOld(declared)
    ? `package.json asks for Vue ${declared}`
    : `Vue ${installed} is installed`;
  throw new ConfigurationError(
    `@neutrino-kit/vue builds Vue 3, but ${found}. Install vue@3 and remove vue-template-compiler; ` +
      'https://v3-migration.vuejs.org lists the changes to your code. To stay on Vue 2, use web() ' +
      'and add a rule for vue-loader 15.',
  );
}

/** The loader takes its compiler from the project's Vue. */
export const requireVue: Translation = (_, { neutrino }) =>
  requirePackages(neutrino.options.root, '@neutrino-kit/vue', ['vue']);
