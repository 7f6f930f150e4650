import type { NodePath } from '@babel/traverse';
import { replace, rewrite, Source } from './code/source';
import { isRequest, keyOf, methodCall, stringOf } from './code/syntax';
import { isOldRequest, RENAMED } from './packages';
import type { Plan } from './plan';

/** Gives Neutrino 9's packages their new names, wherever a file imports them. */
export function renameRequests(plan: Plan, file: string): void {
  rewrite(plan, file, (source, offer) => {
    const rename = (path: NodePath): void => {
      const request = stringOf(path.node) ?? '';
      if (!isOldRequest(request)) return;
      const renamed = RENAMED.get(request.replace(/(\/index)?(\.js)?$/, ''));
      if (isRequest(path)) {
        plan.old = true;
        offer(
          renamed ? [replace(path.node, source.quote(renamed, path.node))] : undefined,
          `${request} has no successor. Remove it, or replace it with middleware of your own.`,
        );
      } else if (request.startsWith('@neutrinojs/')) {
        const fix = renamed ? `Write require('${renamed}')(options).` : 'It has no successor.';
        offer(undefined, `'${request}' is a string, and middleware is a function. ${fix}`);
      }
    };
    source.visit({ StringLiteral: rename, TemplateLiteral: rename });
  });
}

/** What a file imports, and the loaders that it names. */
export function requestsIn(plan: Plan, file: string): string[] {
  const requests: string[] = [];
  const add = (path: NodePath): void => {
    const isLoader =
      keyOf(path.parent) === 'loader' ||
      methodCall(path.parentPath as NodePath)?.method === 'loader';
    const request = stringOf(path.node);
    if (request && (isRequest(path) || (isLoader && path.key !== 'key')))
      requests.push(request.split('?')[0]);
  };
  new Source(plan, file).visit({ StringLiteral: add, TemplateLiteral: add });
  return requests;
}
