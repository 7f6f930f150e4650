import type { NodePath } from '@babel/traverse';
import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import { assetRule, OLDER_SETTINGS, type Settings } from '@neutrino-kit/base';
import { isPlainObject } from '@neutrino-kit/chain';
import type { Edit, Path, Source } from '../code/source';
import { methodCall, nameOf, valueAt } from '../code/syntax';
import { isOpaque } from './literal';
import type { Respeller } from './respell';

/** Whether the version of a loader that the project will have is at least `since`. */
export type WillHave = (loader: string, since: number) => boolean;

interface Context {
  respeller: Respeller;
  source: Source;
  willHave: WillHave;
}

function respellOptions(
  { respeller, source, willHave }: Context,
  name: string,
  options: Path | undefined,
): void {
  if (!Object.hasOwn(OLDER_SETTINGS.loaderOptions, name)) return;
  const place = OLDER_SETTINGS.loaderOptions[name];
  if (willHave(name, place.since ?? 0)) respeller.object(place, options, source.plan.old);
}

/** Respells `{ loader, options }`. */
export function respellLoaderObject(context: Context, path: NodePath<ObjectExpression>): void {
  const name = nameOf(valueAt(path, 'loader'));
  if (!name) return;
  respellOptions(context, name, valueAt(path, 'options'));
  context.respeller.each(OLDER_SETTINGS.loaders, { [name]: true }, () => undefined);
}

/** `rule().test().use().loader().options()` as an asset rule, where that statement is the whole rule. */
function assetEdits(
  { respeller, source }: Context,
  name: string,
  call: Path,
  last: Path,
  options: Path | undefined,
): Edit[] | undefined {
  const use = methodCall(call)?.target as Path;
  const earlier: string[] = [];
  for (let step = methodCall(use); step && step.method !== 'rule'; step = methodCall(step.target))
    earlier.push(step.method);
  const isWhole =
    earlier.lastIndexOf('use') === 0 &&
    earlier.includes('test') &&
    /^(ExpressionStatement|ArrowFunctionExpression)$/.test(last.parent.type);
  const given = options ? respeller.literals.read(options.node as Node) : {};
  if (!isWhole || !isPlainObject(given) || Object.values(given).some(isOpaque)) return undefined;
  const asset = assetRule(name, given as Settings);
  if (!asset) return undefined;

  const { property } = (use.node as CallExpression).callee as { property: Node };
  const indent = source.indentOf(property);
  const gap = property.loc?.start.column === indent.length + 1 ? source.eol + indent : '';
  const calls = Object.entries(asset).map(
    ([key, value]) => `${key}(${respeller.literals.print(value, indent)})`,
  );
  return [[property.start as number, last.node?.end as number, calls.join(`${gap}.`)]];
}

/** Respells `.loader(name).options({ ... })`. */
export function respellLoaderCall(context: Context, call: NodePath<CallExpression>): void {
  const { method, args = [] } = methodCall(call) ?? {};
  const name = method === 'loader' && nameOf(args[0]);
  if (!name) return;
  const next = call.parentPath.parentPath as Path;
  const following = call.key === 'object' ? methodCall(next) : undefined;
  const options = following?.method === 'options' ? valueAt(following.args[0]) : undefined;
  respellOptions(context, name, options);
  context.respeller.each(OLDER_SETTINGS.loaders, { [name]: true }, () =>
    assetEdits(context, name, call, options ? next : call, options),
  );
}
