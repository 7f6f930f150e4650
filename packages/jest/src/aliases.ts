import type { Alias } from '@neutrino-kit/base';
import { escapeRegExp } from '@neutrino-kit/core/files';

type Target = Alias['targets'][number];

/** Stands for the part of a request that a mapping captures. */
const ANY = '\0';
// Real chains of aliases are two or three long; a cycle resolves to nothing in webpack either.
const MAX_CHAIN = 8;

const within = (request: string, name: string): boolean =>
  request === name || request.startsWith(`${name}/`);
const trimmed = (path: string): string => path.replace(/(?<=[^:])\/$/, '');

function capture(pattern: string, star: string, request: string): string | undefined {
  const [before, after, ...more] = pattern.split(star);
  const fits = after !== undefined && more.length === 0 && request.length >= pattern.length - 1;
  return fits && request.startsWith(before) && request.endsWith(after)
    ? request.slice(before.length, request.length - after.length)
    : undefined;
}

/** What one alias makes of a request. One that has the target's form already is left alone. */
function applyAlias({ name, exact, targets }: Alias, request: string): Target[] {
  const starred = exact ? undefined : capture(name, '*', request);
  if (starred === undefined && !(exact ? request === name : within(request, name))) return [];
  return targets.flatMap((target): Target[] => {
    if (target === false) return [false];
    if (starred === undefined)
      return within(request, target) ? [] : [target + request.slice(name.length)];
    const done =
      request === target ||
      (capture(name, '*', target) !== undefined && capture(target, '*', request) !== undefined);
    return done ? [] : [target.replace('*', () => starred)];
  });
}

/** The requests that webpack tries for this one: the first alias that applies wins, and its result is aliased again. */
function rewrite(aliases: readonly Alias[], request: Target, depth = 0): Target[] {
  if (request === false || depth > MAX_CHAIN) return [request];
  const next = aliases
    .map((alias) => applyAlias(alias, request))
    .find((targets) => targets.length > 0);
  return next ? next.flatMap((target) => rewrite(aliases, target, depth + 1)) : [request];
}

/** Each form of request that the aliases may treat in a way of its own. */
function requestForms(aliases: readonly Alias[]): string[] {
  const formsOf = (name: string, exact: boolean): string[] =>
    exact ? [name] : name.includes('*') ? [name.replace('*', ANY)] : [name, `${name}/${ANY}`];
  const forms = new Set(
    aliases.flatMap((alias) =>
      [alias.name, ...alias.targets].flatMap((name) => {
        const own =
          name !== false &&
          (within(name, alias.name) || capture(alias.name, '*', name) !== undefined);
        return own ? formsOf(name, alias.exact) : [];
      }),
    ),
  );
  // Where an alias leads to a form, the request that gets there is a form too.
  for (let round = 0; round < MAX_CHAIN; round++) {
    for (const form of [...forms]) {
      for (const { name, targets } of aliases.filter(({ exact }) => !exact)) {
        for (const target of targets) {
          if (target === false || within(target, name) || capture(name, '*', target) !== undefined)
            continue;
          const starred = capture(target, '*', form);
          if (starred !== undefined) forms.add(name.replace('*', () => starred));
          else if (!name.includes('*') && within(form, target))
            forms.add(name + form.slice(target.length));
        }
      }
    }
  }
  return [...forms];
}

/**
 * `moduleNameMapper` entries with the meaning that webpack gives the aliases and `extensionAlias`.
 * Jest maps a request once, so chains of aliases are worked out here.
 */
export function aliasMappings(
  given: readonly Alias[],
  extensionAlias: Record<string, string | string[]>,
  empty: string,
): Record<string, string | string[]> {
  const aliases = given.map(({ name, exact, targets }) => ({
    name: trimmed(name),
    exact,
    targets: targets.map((target) => target && trimmed(target)),
  }));
  const extensions = Object.keys(extensionAlias);
  const withExtensions = (form: string): string[] =>
    form.endsWith(ANY) ? extensions.map((extension) => form + extension) : [];
  const aliased = requestForms(aliases);
  const all = new Set([
    ...aliased,
    ...[...aliased, `./${ANY}`, `../${ANY}`].flatMap(withExtensions),
  ]);

  // Jest takes the first match, so a form goes before any that covers it.
  const ordered: string[] = [];
  for (const form of all) {
    const index = ordered.findIndex((other) => capture(other, ANY, form) !== undefined);
    ordered.splice(index < 0 ? ordered.length : index, 0, form);
  }
  const alternatives = (request: string): string[] => {
    const extension = extensions.find((other) => request.endsWith(other));
    if (!extension) return [request];
    // Installed packages import through the same mapping, and theirs are JavaScript files.
    return [
      ...[extensionAlias[extension]]
        .flat()
        .map((other) => request.slice(0, -extension.length) + other),
      request,
    ];
  };
  return Object.fromEntries(
    ordered.map((form) => {
      const targets = [
        ...new Set(
          rewrite(aliases, form).flatMap((target) =>
            target === false ? empty : alternatives(target),
          ),
        ),
      ];
      const mapped = targets.map((target) => target.replace(ANY, '$$1'));
      return [
        `^${escapeRegExp(form).replace(ANY, '(.*)')}$`,
        mapped.length === 1 ? mapped[0] : mapped,
      ];
    }),
  );
}
